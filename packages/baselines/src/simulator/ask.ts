// A policy is the user's own code, so whatever goes wrong in it is reported as input that names it.
import { InputError } from '@coopmac/model';
import type { NetworkPolicy, NetworkSituation } from '../policy.js';

/** Makes the error for what a policy did, as in "returned NaN". */
export type Fault = (what: string, cause?: unknown) => InputError;

/** A value that a policy returned, as a message shows it. */
export const shown = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : String(value));

/** Throws `InputError` for anything that is not a policy. */
export function checkPolicy(policy: unknown): asserts policy is NetworkPolicy {
  const { name, decide } = (policy ?? {}) as Partial<NetworkPolicy>;
  if (typeof policy !== 'object' || typeof name !== 'string' || typeof decide !== 'function') {
    throw new InputError('A policy is an object with a name and a decide function: { name, decide(now) { … } }.');
  }
}

/** What a policy decides, unchecked. */
export function answerOf(policy: NetworkPolicy, now: NetworkSituation, fault: Fault): unknown {
  let answer: unknown;
  try {
    answer = policy.decide(now);
  } catch (error) {
    throw fault(`failed: ${error instanceof Error ? error.message : String(error)}`, error);
  }
  if (!(answer instanceof Promise)) return answer;
  // Its rejection would otherwise end the process with a stack trace, after the message below.
  answer.catch(() => undefined);
  throw fault('returned a promise. Its decide function must not be async.');
}
