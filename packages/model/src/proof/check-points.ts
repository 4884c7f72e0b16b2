// Judges a schedule whose phases are modes of a channel at settings.
import { flowsOf } from '../channel/flows.js';
import { overPeak } from '../channel/profit.js';
import { hasDutyCycle } from '../radio/modes.js';
import { total, type ChannelPhase, type NetworkSchedule, type Transmission } from '../run/result.js';
import { TRANSMITTED } from './check-schedule.js';
import { checkClaims, type Usage } from './check-stores.js';
import type { Judge } from './judge.js';
import { FEASIBILITY_TOLERANCE, type ViolationList } from './violations.js';

/** Checks that the points fit their slots, modes and peaks, and that they add up to the users' own series. */
export function checkPoints(
  judge: Judge,
  schedule: NetworkSchedule,
  phases: readonly ChannelPhase[],
  found: ViolationList,
): Usage {
  const { physics, network } = judge;
  const hasPeaks = network.users.some(({ peakPower }) => peakPower !== undefined);
  found.checkShares(phases, judge.spare);
  const flows = flowsOf(physics, phases, (phase, slot, outcome) => {
    const user = outcome && hasPeaks ? overPeak(physics, outcome) : -1;
    if (outcome && user < 0) return;
    const place = { phase, mode: phases[phase].mode };
    if (!outcome) found.add('setting-value', slot, null, NaN, place);
    else found.add('peak-power', slot, user, outcome.powers[user] - (network.users[user].peakPower ?? 0), place);
  });
  const delivered = flows.map(({ bits }) => total(bits));
  const allowedBits = FEASIBILITY_TOLERANCE * (total(delivered) + total(flows.map(({ handedOn }) => total(handedOn))));
  flows.forEach((flow, user) => {
    const claimed: Partial<Transmission> = schedule.users[user];
    for (const name of TRANSMITTED) found.checkValues(claimed[name] ?? [], 'value', user);
    checkClaims(judge, user, claimed, (name) => flow[name], allowedBits, found, total(flow.received));
  });
  return {
    delivered,
    allowedBits,
    of(user) {
      const { drawn, received, bits, handedIn, handedOn, onAir } = flows[user];
      const joules = total(drawn);
      for (let slot = 0; slot < network.slots; slot++) {
        drawn[slot] -= received[slot];
        handedOn[slot] += bits[slot] - handedIn[slot];
      }
      const limited = hasDutyCycle(network.users[user]) ? onAir : undefined;
      return { drawn, joules, received: total(received), sent: handedOn, onAir: limited };
    },
  };
}
