import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, JSX, ReflectionKind } from 'typedoc';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

function publishedPackages() {
  const folders = readdirSync(packages, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders
    .map(({ name }) => join(packages, name).replaceAll('\\', '/'))
    .filter((folder) => !JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).private);
}

const options = {
  name: 'coopmac API',
  entryPointStrategy: 'packages',
  readme: 'none',
  alwaysCreateEntryPointModule: true,
  logLevel: 'Warn',
  githubPages: false,
  favicon: fileURLToPath(new URL('src/icon.svg', import.meta.url)),
  packageOptions: { disableSources: true, excludeExternals: true, validation: { notDocumented: true } },
};

/** Each entry point needs an example: its own, or that of one of its exports. */
function warnOfMissingExamples(project, logger) {
  const hasExample = (item) =>
    item.comment?.getTag('@example') || [...(item.signatures ?? []), ...(item.children ?? [])].some(hasExample);
  for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
    if (!hasExample(module)) logger.warn(`${module.getFriendlyFullName()} has no @example.`);
  }
}

/** Writes the reference of these packages' folders, by default all that are published. Returns false after any warning. */
export async function buildReference(folder, entryPoints = publishedPackages()) {
  const app = await Application.bootstrap({ ...options, entryPoints });
  const project = await app.convert();
  if (!project) return false;
  // Beside another entry point, a package's main one has no name.
  for (const module of project.getReflectionsByKind(ReflectionKind.Module)) module.name ||= 'index';
  app.validate(project);
  warnOfMissingExamples(project, app.logger);
  // TypeDoc's own navigation links are fixed addresses, but its pages lie at several depths.
  app.renderer.hooks.on('sidebar.begin', (context) =>
    JSX.createElement('p', null, JSX.createElement('a', { href: context.relativeURL('../index.html') }, '← The demo')),
  );
  await app.generateDocs(project, folder);
  return !app.logger.hasErrors() && !app.logger.hasWarnings();
}
