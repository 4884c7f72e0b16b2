import { mapPair, type Scenario } from '@coopmac/model';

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
export function independentUsers(scenario: Scenario): Scenario {
  return { ...scenario, scheme: 'independent' };
}

/**
 * The paper's second baseline, its reference [24]: the same energy for cooperating users whose queues never empty.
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
export function backloggedUsers(scenario: Scenario): Scenario {
  return {
    ...scenario,
    scheme: 'cooperative',
    users: mapPair(scenario.users, (user) => ({ ...user, data: undefined })),
  };
}
