import { describe, expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const panel = 'Roof\ntime,Power (mW),sent_kB\n10:00,2,1\n10:30,4,0\n# restarted\n11:00,6,3\n11:30,0,0\n';
const energy = { file: 'panel.csv', column: 'Power', time: 'time' };
const roof = {
  slotDuration: '1 h',
  receiverNoise: 1e-3,
  users: [{ energy, data: { ...energy, column: 'sent' } }, { energy: [1, 1] }],
};
const files = {
  'panel.csv': panel,
  'roof.json': JSON.stringify(roof),
  'draws.jsonl': `${JSON.stringify(roof)}\n`.repeat(2),
};

describe('a report has one line for each series from a file:', () => {
  const lines =
    'users[0].energy: panel.csv, column "Power (mW)" in mW, 4 rows over 2 h from 10:00, total 21.60 J, peak 10.80 J\n';

  test.each([[['solve', 'roof.json']], [['sweep', 'draws.jsonl', '--vary', 'battery=1J,2J']]])('%j', async (args) => {
    const { stdout, stderr } = await coopmac(args, { cwd: folderWith(files) });
    expect(stdout.split(lines), stderr).toHaveLength(2);
    expect(stdout).toMatch(/users\[0\].data: .* in kB, .* total 32.00 kbit, peak 24.00 kbit\n/);
  });

  test('a table as the scenario, with the flags that say how to read it', async () => {
    const input = 'site;energy1 (Wh/m2);energy2\na;1;5\nb;90;0\na;ERR;6\na;3;9\n';
    const flags = ['--where', 'site=a', '--cumulative', '--markers', 'ERR', '--missing', 'previous', '--area', '1 cm2'];
    const { stdout } = await coopmac(['solve', '-', '--receiver-noise', '1 mW', ...flags], { input });
    expect(stdout).toMatch(/in Wh\/m² × 1 cm² as a running total, 3 rows over 2 s, total 720.0 mJ/);
    expect(stdout).toMatch(/"energy2" in J \(assumed\) as a running total, .* total 4.000 J, peak 3.000 J/);
  });
});

describe('inspect', () => {
  test('shows each series of a scenario, and what was passed over', async () => {
    const { series, table } = await coopmacJson(['inspect', 'roof.json'], { cwd: folderWith(files) });
    expect(table).toBeNull();
    expect(series[1]).toMatchObject({
      field: 'users[0].data',
      column: { position: 3, unit: 'kB' },
      span: { seconds: 7200, from: '10:00', to: '11:30' },
      firstSlots: [8000, 24_000],
      passedOver: [
        { what: 'titles above the table', firstLine: 1, lines: 1 },
        { what: 'comments', firstLine: 5, lines: 1 },
      ],
    });
  });

  test('lists the columns of a table, and reads one by its unit', async () => {
    const { stdout } = await coopmac(['inspect', '-', '--column', '3', '--time', 'time'], { input: panel });
    expect(stdout).toMatch(/4 rows in 3 columns[^]*2 Power \(mW\) +mW +2 +4 +6\n/);
    expect(stdout).toMatch(/120 of 1 min[^]*total 32.00 kbit/);
  });

  test('needs no noise for a table that is a scenario, and gives each warning its option', async () => {
    const { series, warnings } = await coopmacJson(['inspect', '-'], {
      input: 'id,energy1_mJ,energy2\n#1,1,1\nA2,5,1\n',
    });
    expect(series.map(({ total }) => total)).toEqual([0.005, 1]);
    expect(warnings).toEqual([
      { message: expect.stringMatching(/--no-comments/), line: 2, option: 'comments', choices: [false] },
    ]);
  });

  test('shows the table before it says why a series cannot be read, and keeps control characters out', async () => {
    const { status, stdout, stderr } = await coopmac(['inspect', '-'], { input: 'rssi\u001b[2J\n-30\n-40\n' });
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: expect.stringContaining('1 rssi\\u001b[2J'),
      stderr: expect.stringMatching(/--unit dBm/),
    });
  });

  test('refuses a column for a scenario', () =>
    expectRefusal(['inspect', 'roof.json', '--column', '2'], /are for a table/, { cwd: folderWith(files) }));
});
