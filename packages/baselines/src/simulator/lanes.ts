// The simulator as an agent sees it: numbers in and numbers out, for many draws side by side.
import { gainAt, gainBetween, InputError, presentUsers, type Gain, type Network } from '@coopmac/model';
import { metrics, type Metrics } from '../metrics.js';
import { toActions } from '../slot/actions.js';
import { directPhases } from '../slot/direct.js';
import type { Levels, SlotPlan } from '../slot/plan.js';
import type { Radios } from '../slot/radios.js';
import { grant, mixedPlan } from '../slot/spend.js';
import type { Fault } from './ask.js';
import { episodesOf, type Episode } from './episode.js';
import { startRecord, type Recorder } from './record.js';
import { readActions } from './request.js';

/** The queue that is shown for a backlogged user. An agent cannot compute with an infinite one. */
const BACKLOGGED = -1;

const unexpected: Fault = (what, cause) => new InputError(`Spending a share ${what}`, { cause });

/** What the simulator makes of a policy's `spend`. */
function spend(radios: Radios, slot: number, held: Levels, battery: readonly number[]): SlotPlan {
  const budget = { battery, queue: held.queue };
  const phases = radios.pair && directPhases(radios.pair, slot, budget);
  if (phases) return { phases, uses: [], passed: [0, 0] };
  // A search makes more of any rounding, so its plan goes the policy's whole way.
  const actions = toActions(radios, mixedPlan(radios, slot, budget));
  return grant(radios, slot, held, readActions(radios, actions.length, slot, actions, unexpected));
}

/** One number of an observation. */
interface Field {
  readonly name: string;
  readonly read: (episode: Episode) => number;
}

function fieldsOf(network: Network): Field[] {
  const users = presentUsers(network);
  const series = (name: string, values: Gain): Field => ({ name, read: ({ slot }) => gainAt(values, slot) });
  const own = users.flatMap((user): Field[] => {
    const { energy, receiverGain } = network.users[user];
    const others = users.filter((other) => other !== user);
    return [
      { name: `users[${user}].battery`, read: ({ held }) => Math.max(held.battery[user], 0) },
      {
        name: `users[${user}].queue`,
        read: ({ held }) => (held.queue[user] < Infinity ? held.queue[user] : BACKLOGGED),
      },
      series(`users[${user}].harvest`, energy),
      series(`users[${user}].receiverGain`, receiverGain),
      ...others.map((other) => series(`users[${user}].partnerGains[${other}]`, gainBetween(network, user, other))),
    ];
  });
  const parameters = Object.entries(network.parameters ?? {}).map(([name, values]) =>
    series(`parameters.${name}`, values),
  );
  return [...own, ...parameters, { name: 'slotsLeft', read: ({ slot }) => network.slots - slot }];
}

/** One draw being run. */
export interface Lane {
  readonly isDone: () => boolean;
  /** What is known in the present slot, or zeros after the last. */
  observe(): number[];
  /** Spends a share of each user's battery, cut to between 0 and 1. After the last slot it does nothing. */
  step(shares: readonly number[]): { reward: number; isDown: boolean };
  /** Whether nobody has been down, or has missed a final charge. */
  isAlive(): boolean;
  /** Its figures, if it was started to keep them. */
  metrics(): Metrics | undefined;
}

/** Draws that an agent can take in any order. */
export interface Lanes {
  readonly users: number;
  /** The names of an observation's numbers. */
  readonly fields: readonly string[];
  readonly start: (draw: number, keepsMetrics: boolean) => Lane;
}

/** Throws `InputError` unless all draws give observations of one shape. */
export function lanesOf(draws: readonly Network[]): Lanes {
  const readers = draws.map(fieldsOf);
  const [fields, ...others] = readers.map((each) => each.map(({ name }) => name));
  const odd = others.findIndex((names) => String(names) !== String(fields));
  if (odd >= 0) {
    throw new InputError(
      `Draw ${odd + 1} has other users or parameters than draw 0, counted from 0. Give draws of one shape.`,
    );
  }
  const users = presentUsers(draws[0]).length;
  const prepared: (ReturnType<typeof episodesOf> | undefined)[] = [];
  return {
    users,
    fields,
    start(draw, keepsMetrics) {
      const [network, reader] = [draws[draw], readers[draw]];
      const { radios, start } = (prepared[draw] ??= episodesOf(network));
      const episode = start();
      const record: Recorder | undefined = keepsMetrics ? startRecord(radios) : undefined;
      const isDone = (): boolean => episode.slot === network.slots;
      return {
        isDone,
        observe: () => reader.map(({ read }) => (isDone() ? 0 : read(episode))),
        step(shares) {
          if (isDone()) return { reward: 0, isDown: false };
          const { slot, held } = episode;
          const battery = held.battery.map((joules, user) =>
            user < users ? Math.min(Math.max(shares[user], 0), 1) * Math.max(joules, 0) : 0,
          );
          const plan = spend(radios, slot, held, battery);
          record?.write(slot, plan);
          const { reward, down } = episode.advance(plan);
          return { reward, isDown: down.includes(true) };
        },
        isAlive: () => !episode.outage(),
        metrics: () => record && metrics(network, { ...record.schedule(), outage: episode.outage() }),
      };
    },
  };
}
