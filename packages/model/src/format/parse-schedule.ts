import * as z from 'zod/mini';
import { InputError, refuse, type Problem } from '../errors.js';
import { MODES } from '../radio/modes.js';
import { choice, field, isRecord, pair, problemsOf, readList, version, versionProblems } from './fields.js';
import type { NetworkSchedule, Schedule } from '../run/result.js';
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

const WITH_SERIES = 'each with "bits", "ownPower" and "commonPower"';

const user = z.object(
  { ...transmission, passedEnergy: z.nullish(series('')), energyPrice: price, dataPrice: price, airtimePrice: price },
  notAnObject,
);

const share = series('Give the share of each slot that this phase takes.');

const pairPhase = z.object(
  {
    mode: choice(MODES, 'Give the mode of this phase, such as "first".'),
    share,
    users: pair(z.object(transmission, notAnObject), `a list of exactly two users, ${WITH_SERIES}`),
  },
  notAnObject,
);

const settings = field({ description: 'Give a list of numbers for each slot.' }, (input, complain) => {
  // MATLAB and R write a list of one entry as that entry.
  const asList = (value: unknown): unknown => (typeof value === 'number' ? [value] : (value ?? []));
  const slots = asList(input);
  const lists = isList(slots) ? Array.from(slots, asList) : undefined;
  if (!lists?.every((list) => isList(list) && Array.from(list).every(Number.isFinite))) {
    complain('must have a list of finite numbers for each slot.');
  }
  return lists?.map((list) => Array.from(list as ArrayLike<number>));
});

const channelPhase = z.object({
  mode: z.string({ error: ({ input }) => `is ${quote(input)}, but must be the name of a mode.` }),
  share,
  setting: settings,
});

// MATLAB writes a list of one phase or user as that entry.
const asEntries = (input: unknown): unknown => (isRecord(input) ? [input] : input);

const listOf = <T extends z.ZodMiniType>(entry: T, expected: string): z.ZodMiniType<z.infer<T>[]> =>
  z.pipe(
    z.transform(asEntries),
    z.array(entry, {
      error: ({ input }) => `is ${input === undefined ? 'missing' : quote(input)}, but must be a list ${expected}.`,
    }),
  );

const [pairFormat, channelFormat] = [pairPhase, channelPhase].map((phase) =>
  z.object(
    {
      version: z.optional(version),
      users: listOf(user, `of users, ${WITH_SERIES}`),
      phases: z.nullish(listOf(phase, 'with one entry for each mode')),
    },
    notAnObject,
  ),
);

function lengthProblems({ users, phases = [] }: NetworkSchedule): Problem[] {
  if (users.length === 0)
    return [{ path: 'users', message: `users is empty, but must list the users, ${WITH_SERIES}.` }];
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
    ...phases.flatMap((phase, at) => [
      ...check(`phases[${at}]`, { share: phase.share, ...('setting' in phase && { setting: phase.setting }) }),
      ...('users' in phase ? phase.users : []).flatMap((part, k) => check(`phases[${at}].users[${k}]`, part)),
    ]),
  ];
}

/**
 * Reads the schedule, its phases and its prices from a result file, ours or another program's. Only `bits`, `ownPower` and
 * `commonPower` are needed. Other fields, such as the claimed objective, are passed over, and negative numbers are
 * kept: judging the schedule is the job of `verify`. The result of any network is read too: take it as a
 * `NetworkSchedule`, which is what `verify` and `replay` accept.
 *
 * @throws `InputError` for a newer format, a missing series, or an entry that is not a number.
 */
export function parseSchedule(json: unknown): Schedule {
  refuse(versionProblems(json, 'result'));
  const phases = isRecord(json) ? asEntries(json.phases) : undefined;
  const hasSettings = Array.isArray(phases) && phases.some((phase) => isRecord(phase) && 'setting' in phase);
  const { data, error } = (hasSettings ? channelFormat : pairFormat).safeParse(json);
  if (error) throw new InputError(problemsOf(error, 'The result'));
  const users = data.users.map(({ passedEnergy, energyPrice, dataPrice, airtimePrice, ...part }) => ({
    ...part,
    ...(passedEnergy && { passedEnergy }),
    ...(energyPrice && { energyPrice }),
    ...(dataPrice && { dataPrice }),
    ...(airtimePrice && { airtimePrice }),
  }));
  const schedule: NetworkSchedule = { users, ...(data.phases && { phases: data.phases }) };
  refuse(lengthProblems(schedule));
  return schedule as Schedule;
}
