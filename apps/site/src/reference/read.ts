import { Application, ReflectionKind, type ProjectReflection, type Reflection } from 'typedoc';

/** What TypeDoc has read from the source. */
export interface Reference {
  readonly app: Application;
  readonly project: ProjectReflection;
}

/** The interfaces that a user implements. Each must show how on its own page. */
export const PLUG_INS = ['OuterOptimizer', 'InnerSolver', 'Approximation', 'Policy', 'Solver'];

const hasOwnExample = (item: Reflection): boolean => item.comment?.getTag('@example') !== undefined;

function hasExample(item: Reflection): boolean {
  const inner = item.isDeclaration() ? [...(item.signatures ?? []), ...(item.children ?? [])] : [];
  return hasOwnExample(item) || inner.some(hasExample);
}

/** Reads the packages in these folders. Whatever lacks a comment or an example is a warning in `app.logger`. */
export async function readReference(folders: readonly string[]): Promise<Reference> {
  const app = await Application.bootstrap({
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
      sort: ['source-order'],
      groupOrder: ['Functions', 'Variables', 'Classes', 'Constructors', 'Properties', '*'],
      // The build has checked the types.
      skipErrorChecking: true,
      validation: { notDocumented: true },
    },
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the packages. The cause is above.');
  const modules = project.getReflectionsByKind(ReflectionKind.Module);
  // Beside another entry point, a package's main one has no name.
  for (const module of modules) module.name ||= 'index';
  app.validate(project);
  const plugIns = project.getReflectionsByKind(ReflectionKind.Interface).filter(({ name }) => PLUG_INS.includes(name));
  for (const item of [
    ...modules.filter((each) => !hasExample(each)),
    ...plugIns.filter((each) => !hasOwnExample(each)),
  ])
    app.logger.warn(`${item.getFriendlyFullName()} has no @example.`);
  return { app, project };
}
