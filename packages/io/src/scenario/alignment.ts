// Traces are lined up by their first rows, which is worth a word where their clocks disagree.
import { duration, type NameOption, type Notice } from '../messages.js';
import { HOUR } from '../rows/stamps.js';
import type { Beginning } from '../series/read-columns.js';

type Placed = Beginning & { readonly path: string };

function noticeOf(a: Placed, b: Placed, nameOption: NameOption): Notice | undefined {
  // Local times are compared as they stand, so that two sites share their noon. Beside UTC, the offset counts.
  const isMixed = !Number.isNaN(a.zone - b.zone) && (a.zone === 0) !== (b.zone === 0);
  const apart = b.origin - a.origin - (isMixed ? (b.zone - a.zone) * HOUR : 0);
  const both = `${a.path} and ${b.path}`;
  if (a.isDated && b.isDated) {
    const cause = `${both} begin ${duration(Math.abs(apart) / 1000)} apart, and each is read from its own beginning into slot 1`;
    const remedy = `Give them the same ${nameOption('start', [])}${isMixed ? ', with its offset as in 2024-03-01T00:00Z,' : ''} to line them up by the clock`;
    return apart === 0 ? undefined : { path: b.path, message: `${cause}. ${remedy}.`, option: 'start', choices: [] };
  }
  // Between two sites the sun's time counts, from which a zone may be hours off.
  const east = (b.longitude - a.longitude) / 15 || 0;
  const hours = ((((apart / HOUR + east) % 24) + 36) % 24) - 12;
  if (!isMixed || a.isDated || b.isDated || !(Math.abs(hours) > (Math.abs(east) < 0.3 ? 0.6 : 2.5))) return undefined;
  const early = hours > 0 ? a : b;
  const choices = [early.skipFor(Math.round(Math.abs(hours)))];
  const cause = `${both} have their noon ${Math.round(Math.abs(hours))} h apart, since one file is in UTC and the other in local time`;
  const remedy = `Give ${early.path} ${nameOption('skip', choices)} with ${nameOption('after', ['repeat'])}`;
  return { path: early.path, message: `${cause}. ${remedy}.`, option: 'skip', choices };
}

/** The notice of the first two series that are out of line, if any are. */
export const alignmentNotices = (all: readonly Placed[], nameOption: NameOption): Notice[] =>
  all.flatMap((a, i) => all.slice(i + 1).flatMap((b) => noticeOf(a, b, nameOption) ?? [])).slice(0, 1);
