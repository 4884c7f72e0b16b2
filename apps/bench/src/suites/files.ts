import { readScenario } from '@coopmac/io';
import { total } from '@coopmac/model';
import { strToU8, zipSync } from 'fflate';
import { ratio, type Suite, type Target } from '../suite.js';
import { medianSeconds, type Effort } from '../timing.js';

const YEAR_OF_MINUTES = 525_600;
const HEADER = ['time', 'Energy 1 (mJ)', 'Energy 2 (mJ)'];

/** A logger's rows, one a minute: the millijoules of both users. */
type Log = readonly (readonly [number, number])[];

function asText(log: Log): Uint8Array {
  const stamp = (row: number): string => new Date(Date.UTC(2023, 0, 1, 0, row)).toISOString().slice(0, 19);
  return strToU8([HEADER.join(), ...log.map((values, row) => `${stamp(row)},${values.join()}`)].join('\n'));
}

/** As a spreadsheet saves it: every cell with its address, and the stamps as days since 1900. */
function asWorkbook(log: Log): Uint8Array {
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = HEADER.map((name, k) => `<c r="${'ABC'[k]}1" t="inlineStr"><is><t>${name}</t></is></c>`);
  const rows = log.map(([first, second], row) => {
    const line = row + 2;
    const cells = `<c r="A${line}" s="1"><v>${44_927 + row / 1440}</v></c><c r="B${line}"><v>${first}</v></c>`;
    return `<row r="${line}" spans="1:3">${cells}<c r="C${line}"><v>${second}</v></c></row>`;
  });
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets><sheet name="Log" sheetId="1" r:id="s"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${type}/worksheet" Target="log.xml"/></Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    'xl/log.xml': `<worksheet><sheetData><row r="1">${names.join('')}</row>${rows.join('')}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

/** With time stamps, the rows are gathered into hours. `seconds` is the most that a year may take. */
const WAYS = [
  { name: 'row for slot', write: asText, stamped: false, seconds: 2 },
  { name: 'resampled', write: asText, stamped: true, seconds: 2 },
  { name: 'workbook, resampled', write: asWorkbook, stamped: true, seconds: 10 },
];

/** From bytes to a checked scenario. */
async function load(
  rows: number,
  { write, stamped }: (typeof WAYS)[number],
  effort: Effort,
): Promise<Pick<Target, 'measured' | 'fault'>> {
  const value = (row: number, prime: number): number => ((row * prime) % 100_000) / 100;
  const log: Log = Array.from({ length: rows }, (_, row) => [value(row, 7919), value(row, 104_729)]);
  const joules = total(log.map(([first]) => first)) / 1000;
  const bytes = write(log);
  const overrides = { receiverNoise: 1, slotDuration: stamped ? '1 h' : '1 min' };
  let found = 0;
  const measured = await medianSeconds(async () => {
    const { scenario } = await readScenario(bytes, { name: 'log', overrides, table: stamped ? { time: 1 } : {} });
    found = total(scenario.users[0].energy);
  }, effort);
  return { measured, fault: Math.abs(found / joules - 1) < 1e-9 ? undefined : `read ${found} J of ${joules} J` };
}

export default {
  description: 'Loading a year by the minute as a scenario: a CSV with or without its time stamps, and a workbook.',
  async run({ effort, wanted }) {
    const targets: Target[] = [];
    for (const way of WAYS.filter(({ name }) => wanted(name))) {
      const { name, seconds } = way;
      const tenth = await load(YEAR_OF_MINUTES / 10, way, effort);
      const year = await load(YEAR_OF_MINUTES, way, effort);
      const growth = ratio(year.measured, tenth.measured);
      targets.push(
        { name: `525,600 rows, ${name}`, ...year, unit: 'seconds', atMost: seconds },
        { name: `525,600 over 52,560 rows, ${name}`, measured: growth, fault: tenth.fault, unit: 'times', atMost: 12 },
      );
    }
    return { targets };
  },
} satisfies Suite;
