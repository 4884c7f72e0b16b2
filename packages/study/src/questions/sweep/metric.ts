// What the mean of a sweep can be of.
import { metrics, type UserMetrics } from '@coopmac/baselines';
import { closestName, quote, type Network } from '@coopmac/model';
import { refuseAt } from '@coopmac/model/internal';
import type { SweepAxes } from './axes.js';

/** One figure of a schedule. */
export interface Metric {
  /** What the axes say of it. */
  readonly shown: NonNullable<SweepAxes['metric']>;
  /** Whether it depends on when the bits leave, which the optimum leaves open. */
  readonly isTimed: boolean;
  /** `null` where the schedule has none, as when no bit is delivered. */
  readonly of: (network: Network, schedule: Parameters<typeof metrics>[1]) => number | null;
}

const METRICS: Readonly<Record<keyof UserMetrics, readonly [label: string, unit: string]>> = {
  bits: ['bits delivered', 'bit'],
  delay: ['mean delay', 's'],
  lost: ['data lost', ''],
  joules: ['energy drawn', 'J'],
  efficiency: ['bits for each joule', 'bit/J'],
  downtime: ['downtime', ''],
};

const NAMES = Object.keys(METRICS) as (keyof UserMetrics)[];

/** The metric of this name, or `undefined` for the weighted bits. Throws `InputError` for a name that is none. */
export function metricOf(name: unknown = 'bits'): Metric | undefined {
  if (name === 'bits') return undefined;
  const match = /^(?:users\[(\d+)\]\.)?(.*)$/s.exec(String(name));
  const [owner, bare = ''] = [match?.at(1), match?.at(2)];
  const key = NAMES.find((each) => each === bare);
  if (!key) {
    const meant = closestName(bare, NAMES);
    refuseAt(
      'metric',
      `There is no metric named ${quote(name)}. ${meant ? `Did you mean "${meant}"? ` : ''}Choose from ${NAMES.join(', ')}, or for one user write as in users[0].bits.`,
    );
  }
  const [label, unit] = METRICS[key];
  const user = Number(owner);
  const whose = owner === undefined ? '' : ` ${key === 'bits' || key === 'joules' ? 'by' : 'of'} user ${user + 1}`;
  return {
    shown: { name: String(name), label: label + whose, unit, ...(unit === '' && { asked: { unit: '%', size: 0.01 } }) },
    isTimed: key === 'delay',
    of(network, schedule) {
      const { length } = network.users;
      if (user >= length)
        refuseAt(
          'metric',
          `The metric ${String(name)} names no user. The first has the index 0, and the last has ${length - 1}.`,
        );
      const all = metrics(network, schedule);
      return (owner === undefined ? all : all.users[user])[key];
    },
  };
}
