import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { foldersNeededBy, libraryFolders, root } from '../workspace.js';
import { firstExample, packedNames } from './markdown.js';
import { run } from './run.js';

test.each(libraryFolders().map((folder) => [basename(folder), folder]))(
  'the README of %s installs all that its first example imports',
  (name, folder) => {
    const scoped = packedNames(folder).map((each) => `@coopmac/${each}`);
    const imported = Array.from(firstExample(folder).matchAll(/from '@coopmac\/(\w+)/g), ([, each]) => each);
    expect(imported).toContain(name);
    expect(foldersNeededBy(scoped).map((each) => basename(each))).toEqual(expect.arrayContaining(imported));
  },
);

test.each([
  [['scaa'], /"scaa" is not a published package.*\n.*\nThe names are .*sca,/],
  [['fixtures'], /"fixtures" is not a published package/],
  [['sca', '--out'], /Write: npm run pack -- NAME/],
  [['sca', '--out', 'package.json'], /already exists/],
])('pack %j is refused', (args, message) =>
  expect(run('node', ['apps/tooling/pack.js', ...args], { cwd: root })).rejects.toThrow(message),
);
