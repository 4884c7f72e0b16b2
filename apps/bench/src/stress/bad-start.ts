import { dice, type Dice } from '@coopmac/fixtures';
import type { NetworkSchedule } from '@coopmac/model';

type Spoiler = (series: readonly number[], roll: Dice) => number[];

const SPOILERS: Record<string, Spoiler> = {
  zeros: (series) => series.map(() => 0),
  reversed: (series) => series.toReversed(),
  'too short': (series) => series.slice(series.length >> 1),
  'too long': (series) => [...series, ...series],
  empty: () => [],
  'far too large': (series) => series.map((value) => value * 1e30),
  'far too small': (series) => series.map((value) => value * 1e-30),
  noisy: (series, roll) => series.map((value) => value * roll.spread(0.1, 10)),
  'nearly right': (series, roll) => series.map((value) => value * roll.spread(0.9999, 1.0001)),
  'not numbers': (series, roll) => series.map((value) => roll.pick(value, value, NaN, Infinity, -1 - value)),
};

/** A seeded way to spoil every series of a result, which makes a `start` that must not change an answer. */
export function badStart({ users, phases }: NetworkSchedule, seed: number): { kind: string; start: NetworkSchedule } {
  const kinds = Object.keys(SPOILERS);
  const [kind, roll] = [kinds[seed % kinds.length], dice(seed)];
  const spoil = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (!Array.isArray(value))
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, spoil(part)]));
    return typeof value[0] === 'number' ? SPOILERS[kind](value as number[], roll) : value.map(spoil);
  };
  return { kind, start: spoil({ users, phases }) as NetworkSchedule };
}
