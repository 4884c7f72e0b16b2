// Traces are lined up by their first rows, which is worth a word where their clocks disagree.
import { duration, type NameOption, type Notice } from '../messages.js';
import { HOUR } from '../rows/stamps.js';
import type { ReadSeries } from '../series/read-columns.js';

function noticeOf(a: ReadSeries, b: ReadSeries, nameOption: NameOption): Notice | undefined {
  // Local times are compared as they stand, so that two sites share their noon. Beside UTC, the offset counts.
  const isMixed = !Number.isNaN(a.zone - b.zone) && (a.zone === 0) !== (b.zone === 0);
  const apart = b.origin - a.origin - (isMixed ? (b.zone - a.zone) * HOUR : 0);
  const both = `${a.reading.field} and ${b.reading.field}`;
  const stamped = [a, b].filter(({ reading }) => reading.timing === 'stamps').length;
  if (stamped === 2 && apart !== 0) {
    const cause = `begin ${duration(Math.abs(apart) / 1000)} apart, and each is read from its own beginning into slot 1`;
    const start = nameOption('start', []) + (isMixed ? ', with its offset as in 2024-03-01T00:00Z,' : '');
    const message = `${both} ${cause}. Give them the same ${start} to line them up by the clock.`;
    return { path: b.reading.field, message, option: 'start', choices: [] };
  }
  // Between two sites the sun's time counts, from which a zone may be hours off.
  const east = ((b.job.sheet.weather?.longitude ?? NaN) - (a.job.sheet.weather?.longitude ?? NaN)) / 15 || 0;
  const late = ((((apart / HOUR + east) % 24) + 36) % 24) - 12;
  if (!isMixed || stamped > 0 || !(Math.abs(late) > (Math.abs(east) < 0.3 ? 0.6 : 2.5))) return undefined;
  const [hours, { reading, job }] = [Math.round(Math.abs(late)), late > 0 ? a : b];
  const choices = [(job.options.skip ?? 0) + Math.round((hours * 3600 * reading.rows) / reading.span.seconds)];
  const cause = `${both} have their noon ${hours} h apart, since one file is in UTC and the other in local time`;
  const message = `${cause}. Give ${reading.field} ${nameOption('skip', choices)} with ${nameOption('after', ['zero'])}.`;
  return { path: reading.field, message, option: 'skip', choices };
}

/** The notice of the first two series that are out of line, if any are. */
export const alignmentNotices = (all: readonly ReadSeries[], nameOption: NameOption): Notice[] =>
  all.flatMap((a, i) => all.slice(i + 1).flatMap((b) => noticeOf(a, b, nameOption) ?? [])).slice(0, 1);
