import { presentUsers, total, type Mode, type Replay, type Scenario } from '@coopmac/model';
import { formatShare } from './format.js';

/** A smaller share of the time awake is the solver's rounding. */
const NEGLIGIBLE = 1e-6;

const NAMES = { cooperative: 'cooperative', independent: 'independent', first: 'user 1 alone', second: 'user 2 alone' };

/** What a report calls each mode. A single link has nobody to tell its modes apart by. */
export const modeNames = (scenario: Scenario): Record<Mode, string> =>
  presentUsers(scenario).length > 1 ? NAMES : { ...NAMES, independent: 'sending', first: 'sending' };

/** Such as `Time: 29.6% cooperative, 70.4% asleep.` */
export function timeInModes(scenario: Scenario, { asleep, ...awake }: Replay['seconds']): string {
  const names = modeNames(scenario);
  const busy = total(Object.values(awake));
  const times = new Map<string, number>();
  for (const [mode, seconds] of Object.entries(awake) as [Mode, number][]) {
    if (seconds > NEGLIGIBLE * busy) times.set(names[mode], (times.get(names[mode]) ?? 0) + seconds);
  }
  if (asleep > NEGLIGIBLE * busy) times.set('asleep', asleep);
  return `Time: ${Array.from(times, ([name, seconds]) => `${formatShare(seconds / (busy + asleep))} ${name}`).join(', ')}.`;
}
