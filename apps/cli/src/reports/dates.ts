// Slots as dates, where the scenario's files give them any.
import type { SeriesReading } from '@coopmac/io';
import { InfeasibleError, total, type Network } from '@coopmac/model';

/** The date and time at which a slot ends, by its index. */
export type Calendar = (slot: number) => string;

/** A typical year has no number, and no leap day. */
const TYPICAL_YEAR = '2001';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** By the clock of the first file that has dates. */
export function calendarOf(
  { durations, slotDuration }: Network,
  readings: readonly SeriesReading[],
): Calendar | undefined {
  const begins = readings.find((reading) => reading.begins !== undefined)?.begins;
  if (begins === undefined) return undefined;
  const hasYear = !begins.startsWith('--');
  const origin = Date.parse(`${hasYear ? begins : TYPICAL_YEAR + begins.slice(1)}Z`);
  return (slot) => {
    const seconds = durations ? total(durations.slice(0, slot + 1)) : (slot + 1) * slotDuration;
    const date = new Date(origin + Math.round(1000 * seconds));
    const clock = date.toISOString().slice(-13, -5).replace(/:00$/, '');
    return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}${hasYear ? ` ${date.getUTCFullYear()}` : ''} at ${clock}`;
  };
}

/** The message of a node that cannot stay alive, with the date in place of the time since the start. */
export const dated = (
  calendar: Calendar | undefined,
  { message, slot }: Pick<InfeasibleError, 'message' | 'slot'>,
): string => (calendar ? message.replace(/(slot \d+, )[^,]+/, `$1on ${calendar(slot)}`) : message);

/** Does the work. Where a node cannot stay alive, the message has the date in place of the time since the start. */
export function withDate<T>(calendar: Calendar | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!calendar || !(error instanceof InfeasibleError)) throw error;
    throw new InfeasibleError(dated(calendar, error), error.user, error.slot, error.shortfall);
  }
}
