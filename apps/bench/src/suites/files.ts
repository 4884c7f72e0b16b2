import { readScenario } from '@coopmac/io';
import { total } from '@coopmac/model';
import { ratio, type Suite, type Target } from '../suite.js';
import { medianSeconds, type Effort } from '../timing.js';

const YEAR_OF_MINUTES = 525_600;

/** A logger's export, one row a minute, and the joules that its first column adds up to. */
function loggerFile(rows: number): { bytes: Uint8Array; joules: number } {
  const lines = ['time,Energy 1 (mJ),Energy 2 (mJ)'];
  let microjoules = 0;
  for (let row = 0; row < rows; row++) {
    const [first, second] = [(row * 7919) % 100_000, (row * 104_729) % 100_000];
    microjoules += first * 10;
    lines.push(`${new Date(Date.UTC(2023, 0, 1, 0, row)).toISOString().slice(0, 19)},${first / 100},${second / 100}`);
  }
  return { bytes: new TextEncoder().encode(lines.join('\n')), joules: microjoules / 1e6 };
}

/** From bytes to a checked scenario. With time stamps, the rows are gathered into hours. */
async function load(rows: number, stamped: boolean, effort: Effort): Promise<Pick<Target, 'measured' | 'fault'>> {
  const { bytes, joules } = loggerFile(rows);
  const overrides = { receiverNoise: 1, slotDuration: stamped ? '1 h' : '1 min' };
  let found = 0;
  const measured = await medianSeconds(async () => {
    const { scenario } = await readScenario(bytes, { name: 'log.csv', overrides, table: stamped ? { time: 1 } : {} });
    found = total(scenario.users[0].energy);
  }, effort);
  return { measured, fault: Math.abs(found / joules - 1) < 1e-9 ? undefined : `read ${found} J of ${joules} J` };
}

export default {
  description: 'Loading a CSV of a year by the minute as a scenario, with units, and with or without its time stamps.',
  async run({ effort, wanted }) {
    const targets: Target[] = [];
    for (const name of ['row for slot', 'resampled'].filter(wanted)) {
      const tenth = await load(YEAR_OF_MINUTES / 10, name === 'resampled', effort);
      const year = await load(YEAR_OF_MINUTES, name === 'resampled', effort);
      const growth = ratio(year.measured, tenth.measured);
      targets.push(
        { name: `525,600 rows, ${name}`, ...year, unit: 'seconds', atMost: 2 },
        { name: `525,600 over 52,560 rows, ${name}`, measured: growth, fault: tenth.fault, unit: 'times', atMost: 12 },
      );
    }
    return { targets };
  },
} satisfies Suite;
