import { expect, test } from 'vitest';
import { libraryFolders, manifestOf, root } from '../workspace.js';
import cliBundle from '../../cli/tsdown.config.js';

test("the root package, which a git URL installs, has the libraries' dependencies and what the command's bundle leaves out", () => {
  const cli = manifestOf(`${root}/apps/cli`);
  const needed = [
    ...libraryFolders().flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {})),
    ...Object.entries(cli.dependencies).filter(([name]) => !cliBundle.deps.alwaysBundle(name)),
  ].filter(([name]) => !name.startsWith('@coopmac/'));
  expect(manifestOf(root).dependencies).toEqual(Object.fromEntries(needed));
  expect(manifestOf(root).version).toBe(cli.version);
});
