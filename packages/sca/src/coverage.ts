import { InputError, ownSnrPerWatt, receiverSnrPerWatt, type Problem, type Scenario } from '@coopmac/model';

/** The most slots that successive approximation takes on. Its outer search grows with their cube. */
export const MAX_SLOTS = 200;

/** The first reason why one user's links are outside the method. */
function faultOfLinks(scenario: Scenario, user: number): [path: string, reason: string] | undefined {
  for (let slot = 0; slot < scenario.slots; slot++) {
    const h = receiverSnrPerWatt(scenario, user, slot);
    const g = ownSnrPerWatt(scenario, user, slot);
    const path = `users[${user}].${h === 0 ? 'receiverGain' : 'partnerGain'}`;
    if (h === 0 || g === 0) return [path, `needs gains above zero, and ${path} is 0 in slot ${slot + 1}`];
    if (h >= g) {
      const found = `user ${user + 1} has ρ = ${Number((h / g).toPrecision(4))} in slot ${slot + 1}`;
      return [path, `needs each user to be heard better by its partner than by the receiver (ρ < 1), and ${found}`];
    }
  }
  return undefined;
}

/** Throws an `InputError` with every reason why the paper's structure does not fit this scenario. */
export function requireCovered(scenario: Scenario, method: string): void {
  const faults: [path: string, reason: string][] = [];
  if (scenario.scheme !== 'cooperative') {
    faults.push(['scheme', 'needs the cooperative scheme, and this scenario is independent']);
  }
  if (scenario.slots > MAX_SLOTS) {
    faults.push(['slots', `can finish at most ${MAX_SLOTS} slots, and this scenario has ${scenario.slots}`]);
  }
  scenario.users.forEach(({ battery }, user) => {
    const path = `users[${user}].battery`;
    if (battery !== undefined) faults.push([path, `needs batteries without a limit, and ${path} sets one`]);
    const fault = scenario.scheme === 'cooperative' && faultOfLinks(scenario, user);
    if (fault) faults.push(fault);
  });
  if (faults.length === 0) return;

  const remedy = ' Use the interior method, which solves it: --method interior, or interiorPoint().';
  const problems = faults.map(([path, reason], index): Problem => ({
    path,
    message: `The ${method} method ${reason}.${index === faults.length - 1 ? remedy : ''}`,
  }));
  throw new InputError(problems);
}
