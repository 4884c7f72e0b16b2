// The root's `prepare` script, which is the only one that npm runs for a git URL.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { assemble } from './assemble.js';
import { ensureBuilt } from './ensure-built.js';
import { manifestOf, publishedFolders, root } from './workspace.js';

// `prepare` also follows each plain install in the checkout, which has no use for this.
const { npm_command: command, npm_execpath: client = '', INIT_CWD: typedIn = root } = process.env;
const isForElsewhere = realpathSync(typedIn) !== realpathSync(root);
if (client.endsWith('npm-cli.js') && (isForElsewhere || command === 'pack' || command === 'publish')) {
  ensureBuilt(publishedFolders().map((folder) => manifestOf(folder).name));
  assemble(join(root, 'dist'));
}
