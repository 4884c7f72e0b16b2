// Follows `changeset version`, which knows only the workspace's packages. The root, which a git URL installs, takes the
// command's version.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, root } from './workspace.js';

const { version } = manifestOf(join(root, 'apps', 'cli'));
writeFileSync(join(root, 'package.json'), `${JSON.stringify({ ...manifestOf(root), version }, null, 2)}\n`);
