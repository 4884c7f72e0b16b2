import { InputError } from '@coopmac/model';
import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { describeSeries, readScenario, readSeries, readTable, resolveScenario } from '../src/index.js';

export const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

/** Reads one series from a file's content, with all that is said of it. */
export async function described(content, options = {}, target = {}) {
  const table = await readTable(bytesOf(content), 'log.csv', options);
  return describeSeries(table, options, { kind: 'energy', slotDuration: 1, ...target });
}

/** The warning that every column called "v" gets. assumed.test.ts is about it, and the other tests are not. */
const NO_UNIT = /has no unit, and is read as [^.]*\. Say its unit/;

/** Reads one series from a file's content. */
export async function series(content, options = {}, target = {}) {
  const table = await readTable(bytesOf(content), 'log.csv', options);
  const { values, warnings } = readSeries(table, options, { kind: 'energy', slotDuration: 1, ...target });
  return { values, warnings: warnings.filter((warning) => !NO_UNIT.test(warning)) };
}

export const values = async (...args) => (await series(...args)).values;

/** What a reading gave, with all that it said: its warnings, or its refusal. */
export async function outcomeOf(read) {
  try {
    const loaded = await read();
    return { ...loaded, said: loaded.warnings.join('\n') };
  } catch (error) {
    if (error instanceof InputError) return { said: error.message, problems: error.problems };
    throw error;
  }
}

/** Each value to eleven digits. Anything but a list, such as a refusal, is shown in the failure. */
export function expectClose(found, right) {
  const rounded = (list) =>
    Array.isArray(list)
      ? list.map((value, i) => (Math.abs(value - right[i]) <= 1e-11 * right[i] ? right[i] : value))
      : list;
  expect(rounded(found), String(found).slice(0, 400)).toEqual(right);
}

/** Reads a series that must have these values, and nothing to warn of unless `warning` matches it. */
export async function expectSeries(content, options, target, right, warning = /^$/) {
  const { values: found, said } = await outcomeOf(() => series(content, options, target));
  expectClose(found ?? said, right);
  expect(said, said).toMatch(warning);
}

/** Reads a series that must draw this advice, and then follows the option and the first value that it carries. */
export async function expectAdvice(content, options, target, advice, right) {
  const read = (more) => described(content, { ...options, ...more }, target);
  const { notices, problems = notices, said } = await outcomeOf(read);
  const [[option, value]] = Object.entries(advice);
  expect(
    problems.map((each) => [each.option, each.choices?.[0]]),
    said,
  ).toContainEqual([option, value]);
  const followed = await outcomeOf(() => read(advice));
  expectClose(followed.values ?? followed.said, right);
  expect(followed.notices.map((notice) => notice.option)).not.toContain(option);
}

/** Reads a table as the scenario. */
export const tableScenario = (content, table = {}, overrides = {}) =>
  readScenario(bytesOf(content), { name: 'arrivals.csv', table, overrides: { receiverNoise: 1, ...overrides } });

/** Resolves a scenario whose files are given by name. */
export const withFiles = (json, files) =>
  resolveScenario({ receiverNoise: 1, ...json }, { openFile: (path) => bytesOf(files[path]) });

export const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  utf8WithMark: (text) => Buffer.from(`\uFEFF${text}`),
  utf16le: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  utf16WithoutMark: (text) => Buffer.from(text, 'utf16le'),
  windows1252: (text) => Buffer.from(text, 'latin1'),
};

function cellXml(cell, address) {
  if (cell === '') return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === 'object') return `<c r="${address}" s="1"><v>${cell.serial}</v></c>`;
  if (/^#.*!$/.test(cell)) return `<c r="${address}" t="e"><v>${cell}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;')}</t></is></c>`;
}

const letters = (column) =>
  (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

const rowXml = (row, r) =>
  `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, letters(c) + (r + 1))).join('')}</row>`;

/** An xlsx file. Each sheet is its rows, or their XML. A cell `{ serial }` is a date. `parts` replace its own. */
export function workbook(sheets, { settings = '', hidden = [], parts: others = {} } = {}) {
  const each = (write) =>
    Object.keys(sheets)
      .map((name, i) => write(name, i + 1))
      .join('');
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}">${settings}<sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="s${n}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="t" Type="${type}/styles" Target="styles.xml"/>${each((_, n) => `<Relationship Id="s${n}" Type="${type}/worksheet" Target="sheet${n}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
  };
  Object.values(sheets).forEach((rows, i) => {
    const xml = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    parts[`xl/sheet${i + 1}.xml`] = `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries({ ...parts, ...others }).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
