// Time zones, and the change of their clocks.
import { quote } from '@coopmac/model';
import type { Cells, Job } from '../job.js';
import { DAY, HOUR } from '../rows/stamps.js';
import type { Clock } from './clock.js';

/** The zones that people mean by an abbreviation. The system would take BST for Bangladesh. */
const ABBREVIATED: readonly [RegExp, ...string[]][] = [
  [/^BST$/i, 'Europe/London'],
  [/^IST$/i, 'Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  [/^P[SD]?T$/i, 'America/Los_Angeles', 'UTC-8'],
  [/^M[SD]?T$/i, 'America/Denver', 'UTC-7'],
  [/^C[SD]?T$/i, 'America/Chicago', 'UTC-6', 'Asia/Shanghai'],
  [/^E[SD]?T$/i, 'America/New_York', 'UTC-5'],
  [/^[JK]ST$/i, 'Asia/Tokyo', 'Asia/Seoul'],
  [/^AE[SD]?T$/i, 'Australia/Sydney', 'UTC+10'],
];

/** The moments at which a zone's clocks show a local time. */
type Zone = (local: number) => number[];

/** The zone of this name. Throws `InputError`. */
export function zoneOf(name: string, job: Job): Zone {
  const [, ...meant] = ABBREVIATED.find(([short]) => short.test(name)) ?? ['', 'Europe/Vienna', 'UTC+1'];
  const remedy = `Name its place or its offset, as in ${job.option('timeZone', ...meant)}.`;
  // These few are also the names of zones in the IANA database.
  const isShort = /^[a-z]{1,3}T$/i.test(name) && !/^(?:GMT|UCT|[CEMW]ET|[EMH]ST)$/i.test(name);
  const zone = isShort ? undefined : job.calendar?.zoneReader(name);
  const fault = isShort ? 'an abbreviation, which may mean several zones' : 'not a time zone';
  if (!zone) throw job.error(`${quote(name)} is ${fault}. ${remedy}`);
  if (/^[EM]ST$/i.test(name)) job.warn(`${quote(name)} is read without summer time. ${remedy}`);
  return zone;
}

/** Whether a local time lies in the small hours of a Sunday in spring or autumn, when most zones change their clocks. */
export function isChangeOfClocks(time: number): boolean {
  // From eleven on Saturday, for the zones that go back at midnight.
  const date = new Date(time + HOUR);
  return date.getUTCDay() === 0 && date.getUTCHours() < 5 && [3, 4, 9, 10, 11].includes(date.getUTCMonth() + 1);
}

/** The remedy where the clocks seem to change. */
export const clockChangeAdvice = (job: Job): string =>
  `If the clocks changed there, name their zone, as with ${job.option('timeZone', 'Europe/Vienna')}.`;

/** Turns local times into moments. In the hour that comes twice, the second pass begins where the stamps fall back. */
export function leaveZone({ times, lengths }: Clock, momentsOf: Zone, source: Cells, job: Job): void {
  // 02:45-02:00 is no day long where the clocks go back.
  const isFolded = (length: number, row: number): boolean => length > 23 * HOUR && momentsOf(times[row]).length === 2;
  const ends = lengths?.map((length, row) => times[row] + length - (isFolded(length, row) ? 23 * HOUR : 0));
  for (let row = 0; row < times.length;) {
    const moments = momentsOf(times[row]);
    // The last stamp before the clocks go forward may be the very time at which they do.
    const edge = moments.length === 0 && times[row + 1] !== times[row] + HOUR ? momentsOf(times[row] - 1) : [];
    if (moments.length + edge.length === 0) {
      const cause = `${quote(source.cells[row])} does not exist in that zone, whose clocks go forward then`;
      const remedy = `If the logger keeps one time all year, give its offset, as with ${job.option('timeZone', 'UTC+1')}`;
      throw job.error(`${cause}. ${remedy}.`, source.lines[row]);
    }
    if (moments.length < 2) {
      times[row++] = moments.at(0) ?? edge[0] + 1;
      continue;
    }
    let end = row + 1;
    while (end < times.length && times[end] - times[row] < DAY && momentsOf(times[end]).length === 2) end++;
    const twice = times.slice(row, end);
    const fall = twice.findIndex((time, i) => time < twice[i - 1]);
    const second = fall >= 0 ? fall : twice[0] === twice.at(-1) ? Math.ceil(twice.length / 2) : Infinity;
    twice.forEach((local, i) => (times[row++] = momentsOf(local)[i < second ? 0 : 1]));
  }
  // An interval that spans a change of the clocks ends at the first moment that fits.
  ends?.forEach((end, row) => {
    const moment = (momentsOf(end - 1).find((each) => each >= times[row]) ?? momentsOf(end)[0] - 1) + 1;
    if (lengths && moment > times[row]) lengths[row] = moment - times[row];
  });
}
