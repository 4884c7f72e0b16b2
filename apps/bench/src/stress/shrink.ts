import { gainAt, mapPair, type Gain, type Scenario, type User } from '@coopmac/model';

function withoutSlots(scenario: Scenario, start: number, count: number): Scenario {
  const cut = (series: readonly number[]): number[] => series.toSpliced(start, count);
  const cutGain = (gain: Gain): Gain => (typeof gain === 'number' ? gain : cut(gain));
  const users = mapPair(scenario.users, (user) => ({
    ...user,
    energy: cut(user.energy),
    data: user.data && cut(user.data),
    receiverGain: cutGain(user.receiverGain),
    partnerGain: cutGain(user.partnerGain),
  }));
  return { ...scenario, slots: users[0].energy.length, users };
}

function rounded(scenario: Scenario, digits: number): Scenario {
  const round = (key: string, value: unknown): unknown =>
    typeof value === 'number' && key !== 'slots' ? Number(value.toPrecision(digits)) : value;
  return JSON.parse(JSON.stringify(scenario, round)) as Scenario;
}

/** Simpler scenarios, the boldest changes first. */
function* simplifications(scenario: Scenario): Generator<Scenario> {
  for (let count = scenario.slots >> 1; count > 0; count >>= 1) {
    for (let start = 0; start < scenario.slots; start += count) yield withoutSlots(scenario, start, count);
  }
  for (const [index, user] of scenario.users.entries()) {
    const changes: Partial<User>[] = [
      { battery: undefined },
      { data: undefined },
      { receiverGain: gainAt(user.receiverGain, 0) },
      { partnerGain: gainAt(user.partnerGain, 0) },
    ];
    for (const change of changes) {
      yield { ...scenario, users: mapPair(scenario.users, (each, k) => (k === index ? { ...each, ...change } : each)) };
    }
  }
  yield { ...scenario, weights: [1, 1] };
  for (const digits of [1, 2, 4, 8]) yield rounded(scenario, digits);
}

/** A scenario that still fails, and that no single simplification makes shorter to write down. */
export function shrink(scenario: Scenario, fails: (candidate: Scenario) => boolean): Scenario {
  const size = JSON.stringify(scenario).length;
  for (const candidate of simplifications(scenario)) {
    if (JSON.stringify(candidate).length < size && fails(candidate)) return shrink(candidate, fails);
  }
  return scenario;
}
