import * as z from 'zod/mini';
import { InputError, refuse, type Problem } from '../errors.js';
import { MODES } from '../radio/modes.js';
import { choice, field, isRecord, pair, problemsOf, readList, version, versionProblems } from './fields.js';
import type { Schedule } from '../run/result.js';
import { mapPair } from '../scenario/scenario.js';
import { isList, quote } from '../wording.js';

const finite = (entry: unknown): number | string =>
  typeof entry === 'number' && Number.isFinite(entry) ? entry : `is ${quote(entry)}, but must be a finite number.`;

const series = (description: string, read = finite): z.ZodMiniType<number[]> =>
  field({ description }, (input, complain) => {
    // MATLAB and R write a series of one slot as a bare number.
    const list = typeof input === 'number' ? [input] : input;
    if (isList(list)) return readList(list, read, complain);
    complain(`is ${quote(input)}, but must be a list with one number for each slot.`);
    return undefined;
  });

// JSON writes a price that is not finite as null. Any price gives a valid bound, so 0 only weakens it.
const price = z.nullish(
  series('', (entry) => (entry === null ? 0 : typeof entry === 'number' ? entry : finite(entry))),
);

const notAnObject = { error: ({ input }: { input?: unknown }) => `is ${quote(input)}, but must be an object.` };

const transmission = {
  bits: series('Give the bits sent in each slot.'),
  ownPower: series("Give the watts for the user's own message in each slot."),
  commonPower: series('Give the watts for the joint beam in each slot, or zeros if there is none.'),
};

const TWO_USERS = 'a list of exactly two users, each with "bits", "ownPower" and "commonPower"';

const user = z.object(
  { ...transmission, passedEnergy: z.nullish(series('')), energyPrice: price, dataPrice: price },
  notAnObject,
);

const phase = z.object(
  {
    mode: choice(MODES, 'Give the mode of this phase, such as "first".'),
    share: series('Give the share of each slot that this phase takes.'),
    users: pair(z.object(transmission, notAnObject), TWO_USERS),
  },
  notAnObject,
);

// MATLAB writes a list of one phase as that phase.
const phases = z.pipe(
  z.transform((input: unknown) => (isRecord(input) ? [input] : input)),
  z.array(phase, { error: ({ input }) => `is ${quote(input)}, but must be a list with one entry for each mode.` }),
);

const scheduleFormat = z.object(
  { version: z.optional(version), users: pair(user, TWO_USERS), phases: z.nullish(phases) },
  notAnObject,
);

function lengthProblems({ users, phases = [] }: Schedule): Problem[] {
  const slots = users[0].bits.length;
  const check = (owner: string, part: object): Problem[] =>
    (Object.entries(part) as [string, ArrayLike<number>][])
      .filter(([, values]) => values.length !== slots)
      .map(([name, { length }]) => ({
        path: `${owner}.${name}`,
        message: `${owner}.${name} has ${length} slots, users[0].bits has ${slots}. Give them one length.`,
      }));
  return [
    ...users.flatMap((part, k) => check(`users[${k}]`, part)),
    ...phases.flatMap(({ share, users: parts }, at) => [
      ...check(`phases[${at}]`, { share }),
      ...parts.flatMap((part, k) => check(`phases[${at}].users[${k}]`, part)),
    ]),
  ];
}

/**
 * Reads the schedule, its phases and its prices from a result file, ours or another program's. Only `bits`, `ownPower` and
 * `commonPower` are needed. Other fields, such as the claimed objective, are passed over, and negative numbers are
 * kept: judging the schedule is the job of `verify`.
 *
 * @throws `InputError` for a newer format, a missing series, or an entry that is not a number.
 */
export function parseSchedule(json: unknown): Schedule {
  refuse(versionProblems(json, 'result'));
  const { data, error } = scheduleFormat.safeParse(json);
  if (error) throw new InputError(problemsOf(error, 'The result'));
  const users = mapPair(data.users, ({ passedEnergy, energyPrice, dataPrice, ...part }) => ({
    ...part,
    ...(passedEnergy && { passedEnergy }),
    ...(energyPrice && { energyPrice }),
    ...(dataPrice && { dataPrice }),
  }));
  const schedule = { users, ...(data.phases && { phases: data.phases }) };
  refuse(lengthProblems(schedule));
  return schedule;
}
