// The answer of `size` in words, in the unit that was asked in.
import { describeField, type Setting } from '@coopmac/model';
import type { NetworkSizing } from '@coopmac/study';
import { askedUnits, sharedUnit } from '../flags/asked.js';
import type { Input } from '../flags/scenario.js';
import { formatCeiling, formatFloor, type ShownUnit } from './answer.js';
import { calendarOf, dated } from './dates.js';
import { formatNumber } from './format.js';
import { shortfallSentences } from './goal.js';
import { listOf } from './text.js';

interface Wording {
  readonly label: string;
  readonly unit: ShownUnit;
  readonly goal: string;
}

function noValue(found: NetworkSizing, { label, unit, goal }: Wording, input: Input): string[] {
  const { death, policy, atLeast, scenario, status, deliveredBits } = found;
  if (death) {
    return [`No ${label} is enough: whatever it is, a node dies.`, dated(calendarOf(scenario, input.readings), death)];
  }
  if (policy && atLeast !== null && found.stop !== 'converged') {
    return [
      `It is not decided which ${label} ${policy.name} needs for ${goal}. The run below may be cut short.`,
      `Proven for any policy: less than ${formatFloor(atLeast, unit)} is too little.`,
    ];
  }
  if (policy && atLeast !== null) {
    return [
      `No ${label} was found with which ${policy.name} stays alive and delivers ${goal}.`,
      `Its closest run, below, delivers ${formatNumber(deliveredBits)} bits${'outage' in found.result ? ', and has an outage' : ''}.`,
      `Proven for any policy: less than ${formatFloor(atLeast, unit)} is too little. The optimum does meet the goal.`,
    ];
  }
  const proven = status === 'optimal';
  const answer = proven
    ? `No ${label} is enough for ${goal}.`
    : `It is not decided whether any ${label} is enough for ${goal}.`;
  return [answer, ...shortfallSentences(found, scenario, proven)];
}

function lowerEnd(found: NetworkSizing, value: number, atLeast: number, { label, unit, goal }: Wording): string[] {
  const { policy, status, stop } = found;
  const by = policy ? ` by ${policy.name}` : '';
  if (value === 0)
    return [
      found.atMost === undefined
        ? `Any ${label} is enough for ${goal}${by}.`
        : `No ${label} at all is needed for ${goal}${by}.`,
    ];
  const proof = policy ? 'Proven for any policy' : status === 'optimal' ? 'Proven' : 'Proven only';
  const none =
    policy && stop === 'converged' ? `For the optimum, any ${label} may be enough.` : 'Nothing is proven about less.';
  const floor = atLeast > 0 ? `${proof}: less than ${formatFloor(atLeast, unit)} is too little.` : none;
  return [
    `${stop === 'converged' ? 'Least' : 'Least found'} ${label} for ${goal}${by}: ${formatCeiling(value, unit)}`,
    // The value is at the end of its range, or at a step of the optimum, as a deadline always is.
    value - atLeast <= 1e-8 * value ? `${proof}: it can be no less.` : floor,
  ];
}

function upperEnd({ largest, atMost, policy }: NetworkSizing, { unit }: Wording): string[] {
  if (largest === undefined || atMost === undefined) return [];
  const cause = 'It can also be too large, since its floors and its leak grow with it';
  const works = `${formatFloor(largest, unit, 4)} still works${policy ? ' for the optimum' : ''}`;
  return [`${cause}: ${works}, and more than ${formatCeiling(atMost, unit, 4)} fails.`];
}

/** The answer first, and then what is proven of it. */
export function sizingSentences(
  found: NetworkSizing,
  input: Input,
  settings: readonly Setting[] | undefined,
): string[] {
  const { field, value, atLeast, goalBits, scenario } = found;
  const asked = sharedUnit([input], settings, field, found.unit);
  const label = describeField(field).label.replace(/^energy/, asked?.symbol.endsWith('²') ? 'panel' : 'harvest');
  const isIdle = goalBits === 0 && scenario.users.some(({ sleepPower }) => sleepPower);
  const wording = {
    label,
    unit: asked ?? found.unit,
    goal: isIdle ? 'staying alive' : `${formatNumber(goalBits)} bits`,
  };
  if (value === null || atLeast === null) return noValue(found, wording, input);
  const each = asked || value === 0 ? [] : askedUnits(input, settings, field, found.unit);
  const parts = each.map((own) => `${formatCeiling(value, own)} for user ${own.user + 1}`);
  return [
    ...lowerEnd(found, value, atLeast, wording),
    ...(parts.length > 0 ? [`That is ${listOf(parts)}.`] : []),
    ...upperEnd(found, wording),
  ];
}
