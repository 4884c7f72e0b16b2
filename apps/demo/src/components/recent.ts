import type { Keeper } from '../session/keeping.js';
import { notice } from '../session/state.js';
import { messageOf } from '../words.js';
import type { Choice } from './select.js';

const moment = new Intl.DateTimeFormat('en-GB', { month: 'short', day: 'numeric', hour: '2-digit', minute: '2-digit' });

/** The recent versions as entries of a list. */
export const recentChoices = <T>({ recent }: Keeper<T>): Choice[] =>
  recent.value.map(([, version, time, title]) => [version, `${title} · ${moment.format(time)}`, 'Recent']);

/** Opens the version that was chosen, if the choice is one. */
export function openRecent<T>(keeper: Keeper<T>, chosen: string, take: (value: T) => void): void {
  const label = keeper.recent.value.find(([, version]) => version === chosen);
  if (label)
    keeper.open(label).then(take, (error: unknown) => (notice.value = { tone: 'error', text: messageOf(error) }));
}
