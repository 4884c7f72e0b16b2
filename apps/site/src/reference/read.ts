import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, PackageJsonReader, ReflectionKind, TSConfigReader } from 'typedoc';
import type { OptionsReader, ProjectReflection, Reflection } from 'typedoc';

/** What TypeDoc has read from the source. */
export interface Reference {
  readonly app: Application;
  readonly project: ProjectReflection;
}

/** The interfaces that a user implements. Each must show how on its own page. */
export const PLUG_INS = ['Channel', 'OuterOptimizer', 'InnerSolver', 'Approximation', 'Policy', 'Solver'];

const hasOwnExample = (item: Reflection): boolean => item.comment?.getTag('@example') !== undefined;

function hasExample(item: Reflection): boolean {
  const inner = item.isDeclaration() ? [...(item.signatures ?? []), ...(item.children ?? [])] : [];
  return hasOwnExample(item) || inner.some(hasExample);
}

/** Gives TypeDoc the source of each entry point of a package, except `/internal`. */
const publicEntries: OptionsReader = {
  name: 'public-entries',
  order: 300,
  supportsPackages: true,
  read(options, _, folder) {
    if (options.getValue('entryPointStrategy') === 'packages') return;
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      exports: Record<string, { types?: string }>;
    };
    const sources = Object.entries(exports).flatMap(([path, { types }]) =>
      types && path !== './internal' ? types.replace(/^\.\/dist\/(.*)\.d\.ts$/, 'src/$1.ts') : [],
    );
    options.setValue('entryPoints', sources, folder);
  },
};

/** Reads the packages in these folders. Whatever lacks a comment or an example is a warning in `app.logger`. */
export async function readReference(folders: readonly string[]): Promise<Reference> {
  const app = await Application.bootstrap(
    {
      entryPoints: folders.map((folder) => folder.replaceAll('\\', '/')),
      entryPointStrategy: 'packages',
      name: 'coopmac',
      readme: 'none',
      alwaysCreateEntryPointModule: true,
      logLevel: 'Warn',
      useFirstParagraphOfCommentAsSummary: true,
      includeHierarchySummary: false,
      packageOptions: {
        readme: 'none',
        disableSources: true,
        excludeExternals: true,
        excludeInternal: true,
        sort: ['source-order'],
        groupOrder: ['Functions', 'Variables', 'Classes', 'Constructors', 'Properties', '*'],
        // The build has checked the types.
        skipErrorChecking: true,
        validation: { notDocumented: true },
      },
    },
    [new PackageJsonReader(), new TSConfigReader(), publicEntries],
  );
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the packages. The cause is above.');
  const modules = project.getReflectionsByKind(ReflectionKind.Module);
  app.validate(project);
  const plugIns = project.getReflectionsByKind(ReflectionKind.Interface).filter(({ name }) => PLUG_INS.includes(name));
  for (const item of [
    ...modules.filter((each) => !hasExample(each)),
    ...plugIns.filter((each) => !hasOwnExample(each)),
  ])
    app.logger.warn(`${item.getFriendlyFullName()} has no @example.`);
  return { app, project };
}
