// Where a schedule's seconds go, and the joules that a user draws in them.
import type { UserFlows } from '../channel/flows.js';
import type { Physics } from '../channel/physics.js';
import { isAwake, MODES } from '../radio/modes.js';
import { total, type ChannelPhase, type Phase } from '../run/result.js';
import { durationAt, type Network, type User } from '../scenario/scenario.js';
import type { EnergyAccount, NetworkReplay } from './accounts.js';

type Seconds = NetworkReplay['seconds'];
type Spending = Pick<EnergyAccount, 'radiated' | 'amplifier' | 'circuits' | 'listening' | 'packets' | 'channel'>;

/** `listed` are the modes that get an entry even if they are unused. */
export function secondsInModes(
  network: Network,
  phases: readonly (Phase | ChannelPhase)[],
  listed: readonly string[],
): Seconds {
  const seconds = new Map(listed.map((mode) => [mode, 0]));
  const awake = new Float64Array(network.slots);
  for (const { mode, share } of phases) {
    let sum = seconds.get(mode) ?? 0;
    for (let slot = 0; slot < network.slots; slot++) {
      sum += share[slot] * durationAt(network, slot);
      awake[slot] += share[slot];
    }
    seconds.set(mode, sum);
  }
  const asleep = total(awake.map((share, slot) => Math.max(0, 1 - share) * durationAt(network, slot)));
  return { ...Object.fromEntries(seconds), asleep };
}

function spending(user: User, radiated: number, awake: number, listening: number): Spending {
  const { amplifierEfficiency = 1, circuitPower = 0, listenPower = 0 } = user;
  const amplifier = radiated * (1 / amplifierEfficiency - 1);
  return { radiated, amplifier, circuits: circuitPower * awake, listening: listenPower * listening };
}

export function pairSpending(network: Network, phases: readonly Phase[], seconds: Seconds, user: number): Spending {
  let radiated = 0;
  for (const { share, users } of phases) {
    const { ownPower, commonPower } = users[user];
    for (let slot = 0; slot < network.slots; slot++) {
      radiated += share[slot] * (ownPower[slot] + commonPower[slot]) * durationAt(network, slot);
    }
  }
  const awake = total(MODES.map((mode) => (isAwake(mode, user) ? seconds[mode] : 0)));
  return spending(network.users[user], radiated, awake, seconds.cooperative);
}

export function channelSpending(
  { network, modes }: Physics,
  flows: UserFlows,
  seconds: Seconds,
  user: number,
): Spending {
  let [awake, listening] = [0, 0];
  for (const { name, senders, listeners, packets, airtime } of modes) {
    const time = Object.hasOwn(seconds, name) ? seconds[name] : 0;
    if (senders.includes(user) || listeners.includes(user)) awake += time;
    if (listeners.includes(user)) listening += time;
    // A relay listens while the packet that it forwards is on air.
    if (packets?.at(1)?.user === user) listening += time * airtime[packets[0].user];
  }
  const joules = flows.ownPower.map((own, slot) => (own + flows.commonPower[slot]) * durationAt(network, slot));
  const known = spending(network.users[user], total(joules), awake, listening);
  const drawn = total(flows.drawn);
  const rest = drawn - total(Object.values(known));
  const draws = rest > 1e-12 * drawn ? rest : 0;
  if (typeof network.channel === 'object') return { ...known, channel: draws };
  return network.users[user].packets ? { ...known, packets: draws } : known;
}
