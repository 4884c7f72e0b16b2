import { expect, test } from 'vitest';
import { coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const radio = ['--receiver-noise', '10 mW', '--partner-noise', '5 mW', '--bandwidth', '1 MHz'];

test('each error about a table names the flag that settles it, and the answer is that of the clean file', async () => {
  const cwd = folderWith({
    'clean.csv': 'energy1,energy2\n1234,0\n0,5\n',
    'log.csv': 'Date;Hour;Energy 1;Energy 2\n01/02/2024;23:00;1.234;-1\n01/03/2024;00:00;-9999;5\n',
  });
  const args = ['solve', 'log.csv', ...radio, '--slot-duration', '1 h', '--time', 'date,hour'];
  for (const remedy of [
    ['--date-order', 'mdy'],
    ['--decimal', ','],
    ['--missing', 'zero'],
    ['--negative', 'zero'],
  ]) {
    await expectRefusal(args, new RegExp(`log.csv, line \\d.*${remedy[0]}`), { cwd });
    args.push(...remedy);
  }
  const clean = await coopmacJson(['solve', 'clean.csv', ...radio, '--slot-duration', '1 h'], { cwd });
  expect((await coopmacJson(args, { cwd })).users).toEqual(clean.users);
});

test('a table on standard input needs the noise as a flag', async () => {
  await expectRefusal(['solve', '-'], /--receiver-noise/, { input: 'energy1,energy2\n1,2\n' });
});
