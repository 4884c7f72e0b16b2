// A policy is the user's own code, so whatever goes wrong in it is reported as input that names it.
import { InputError, mapPair, type Pair } from '@coopmac/model';
import type { FullAction } from './cuts.js';
import type { Policy, Situation } from './policy.js';

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Throws `InputError` for anything that is not a policy. */
export function checkPolicy(policy: unknown): asserts policy is Policy {
  if (!isRecord(policy) || typeof policy.name !== 'string' || typeof policy.decide !== 'function') {
    throw new InputError('A policy is an object with a name and a decide function: { name, decide(now) { … } }.');
  }
}

/** Asks a policy for its decision, and returns a checked copy. */
export function ask(policy: Policy, now: Situation): Pair<FullAction> {
  const slot = now.slot + 1;
  const fault = (what: string, cause?: unknown): InputError =>
    new InputError(`In slot ${slot}, the policy "${policy.name}" ${what}`, { cause });

  let answer: unknown;
  try {
    answer = policy.decide(now);
  } catch (error) {
    throw fault(`failed: ${error instanceof Error ? error.message : String(error)}`, error);
  }
  if (answer instanceof Promise) {
    // Its rejection would otherwise end the process with a stack trace, after the message below.
    answer.catch(() => undefined);
    throw fault('returned a promise. Its decide function must not be async.');
  }
  if (!Array.isArray(answer) || answer.length !== 2 || !isRecord(answer[0]) || !isRecord(answer[1])) {
    throw fault(
      'did not return two actions. Return now.spend([joules1, joules2]), or { bits, ownPower, commonPower } for each user.',
    );
  }
  return mapPair([answer[0], answer[1]], ({ bits, ownPower, commonPower = 0 }, user) => {
    const checked = (field: keyof FullAction, value: unknown): number => {
      if (typeof value === 'number' && value >= 0 && (value < Infinity || field === 'bits')) return value;
      const found = typeof value === 'string' ? JSON.stringify(value) : String(value);
      throw fault(`returned ${found} as ${field} of user ${user + 1}. Return a finite number that is not negative.`);
    };
    return {
      bits: checked('bits', bits),
      ownPower: checked('ownPower', ownPower),
      commonPower: checked('commonPower', commonPower),
    };
  });
}
