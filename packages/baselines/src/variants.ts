import { checkScenario, presentUsers, radioFeatures, type Network, type Scenario } from '@coopmac/model';
import { physicsOf } from '@coopmac/model/internal';

/**
 * The paper's first baseline, its reference [23]: the same arrivals on the ordinary multiple access channel.
 *
 * @example
 * ```ts
 * import { independentUsers } from '@coopmac/baselines';
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 *
 * console.log(Math.round(interiorPoint().solve(independentUsers(paperExample)).objective)); // 4649787
 * ```
 */
export function independentUsers(scenario: Scenario): Scenario;
/** The same for any number of users. */
export function independentUsers(network: Network): Network;
export function independentUsers(scenario: Network): Network {
  checkScenario(scenario);
  return { ...scenario, scheme: 'independent' };
}

/**
 * The paper's second baseline, its reference [24]: the same energy for cooperating users whose queues never empty.
 * Their deadlines and buffers go with the data. Real radios and a single link keep their scheme, since cooperation may
 * cost them more than it gains.
 *
 * @example
 * ```ts
 * import { backloggedUsers } from '@coopmac/baselines';
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 *
 * console.log(Math.round(interiorPoint().solve(backloggedUsers(paperExample)).objective)); // 6207059
 * ```
 */
export function backloggedUsers(scenario: Scenario): Scenario;
/** The same for any network. A user that is handed bits has none of its own, and keeps its buffer. */
export function backloggedUsers(network: Network): Network;
export function backloggedUsers(scenario: Network): Network {
  checkScenario(scenario);
  const handed = scenario.channel === undefined ? [] : physicsOf(scenario).handed;
  return {
    ...scenario,
    scheme: isIdeal(scenario) && !isSingleLink(scenario) ? 'cooperative' : scenario.scheme,
    users: scenario.users.map((user, k) => ({
      ...user,
      data: undefined,
      deadline: undefined,
      buffer: handed[k] ? user.buffer : undefined,
    })),
  };
}

/** Whether the radios are the paper's. */
export const isIdeal = (scenario: Network): boolean => radioFeatures(scenario).length === 0;

/** Whether the second user only stands in for one that is absent. */
export const isSingleLink = (scenario: Network): boolean => presentUsers(scenario).length === 1;
