import { isDeepStrictEqual } from 'node:util';
import { awkwardRadioScenario, dice } from '@coopmac/fixtures';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import {
  checkOptions,
  checkScenario,
  InputError,
  mapSeries,
  paperExample,
  parseScenario,
  replay,
  scenarioJsonSchema,
  setField,
  startRun,
  upperBound,
  verify,
} from '../src/index.js';
import { NETWORK_FIELDS, USER_FIELDS } from '../src/internal.js';
import { randomSchedule, silent } from './support.js';

const ODD = [undefined, null, -1, 0, 0.5, 1, 2, 35, 1e-30, 1e30, 1e-120, 1e120, NaN, Infinity, true, [], [1], {}];
const TEXTS = [
  '',
  '1',
  '0',
  '5 mW',
  '-90 dBm',
  '2 mJ',
  '-1 J',
  '3 dB',
  '35%',
  '0%',
  '100%',
  '101%',
  '5 %/day',
  '100 %/h',
  '0.1/s',
  '1 min',
  '0 s',
  '2 kB',
  '1 MHz',
  'adaptive',
  'Cooperative',
];

/** Puts one of the values in a random field, or in one entry of it. */
function spoil(scenario, roll, values) {
  const [owner, name] = roll.chance(0.3)
    ? [scenario, roll.pick(...Object.keys(NETWORK_FIELDS).filter((name) => !/^(version|ignored)/.test(name)))]
    : [roll.pick(...scenario.users), roll.pick(...Object.keys(USER_FIELDS))];
  const value = roll.pick(...values);
  if (Array.isArray(owner[name]) && roll.chance(0.6)) owner[name][roll.pick(0, owner[name].length - 1)] = value;
  else owner[name] = value;
  return `${name}: ${JSON.stringify(value)}`;
}

function outcome(attempt) {
  try {
    return attempt() ?? true;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const withUser = (fields) => ({
  ...paperExample,
  users: [{ ...paperExample.users[0], ...fields }, paperExample.users[1]],
});

describe('checkScenario', () => {
  test('accepts just what the parser reads as it stands', () => {
    const roll = dice(1);
    let accepted = 0;
    for (let seed = 1; seed <= 2000; seed++) {
      const scenario = parseScenario(awkwardRadioScenario(seed, 4));
      checkScenario(scenario);
      const change = spoil(scenario, roll, [...ODD, ...ODD, ...TEXTS]);
      const parsed = outcome(() => parseScenario(scenario));
      // Longer series, and a slotDuration beside durations, are valid with a warning.
      const plain = (one) => JSON.parse(JSON.stringify(mapSeries(one, (series) => series)));
      const isWhole = ['slots', 'slotDuration'].every((name) => typeof scenario[name] === 'number');
      const hasForm =
        isWhole &&
        !(parsed instanceof Error) &&
        scenario.users[1] &&
        scenario.users.every((user) => user.receiverGain !== undefined && user.partnerGain !== undefined);
      const isSame = Boolean(hasForm) && isDeepStrictEqual(plain(parsed), plain(scenario));
      expect(outcome(() => checkScenario(scenario)) === true, `${seed} ${change}`).toBe(isSame);
      if (isSame) accepted++;
    }
    expect(accepted).toBeGreaterThan(200);
  });

  test.each([
    [{ ...paperExample, receiverNoise: -90 }, /^receiverNoise is -90.*"-90 dBm"/],
    [{ ...paperExample, receiverNoise: NaN }, /^receiverNoise is NaN/],
    [{ ...paperExample, receiverNoise: '5 mW' }, /^receiverNoise is "5 mW", not a number.*parseScenario/],
    [{ ...paperExample, scheme: 'Cooperative' }, /^scheme is "Cooperative"/],
    [{ ...paperExample, recieverNoise: 1 }, /Did you mean "receiverNoise"/],
    [{ ...paperExample, battery: 1 }, /"battery". It goes in a user/],
    [{ ...paperExample, gap: 1e-3 }, /"gap". It goes in the options/],
    [withUser({ energy: [1] }), /^users\[0\].energy has 1 slot, but slots is 10/],
    [withUser({ energy: { values: paperExample.users[0].energy, unit: 'mJ' } }), /not a list of numbers/],
    [withUser({ circuit_power: 1 }), /Did you mean "circuitPower"/],
    [withUser({ bandwidth: 1 }), /It goes in the scenario itself/],
    ['mine.json', /^The scenario is "mine.json"/],
  ])('guards every entry, case %#', (scenario, message) => {
    const users = [silent(10), silent(10)];
    const entries = [
      () => verify(scenario, { users }),
      () => replay(scenario, { users }),
      () => upperBound(scenario, users),
      () => startRun(scenario, 'mine'),
      () => setField(scenario, 'battery', 1),
    ];
    for (const entry of entries) expect(entry).toThrow(message);
  });

  test("lets the caller's own keys and typed arrays pass", () => {
    const user = { date: 1, id: 2, storage: 'capacitor', energy: Float64Array.from(paperExample.users[0].energy) };
    const scenario = { ...withUser(user), name: 'a', seed: 1, start: 0, theme: 'dark', description: 'b' };
    expect(outcome(() => checkScenario(scenario))).toBe(true);
  });

  test('series longer than slots count only so far, with a warning', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { scenario, schedule } = randomSchedule(seed);
      const { slots, slotDuration } = scenario;
      const longer = { ...mapSeries(scenario, (series) => [...series, 1e9]), slots, slotDuration };
      const priced = {
        ...schedule,
        users: schedule.users.map((part) => ({
          ...part,
          energyPrice: new Array(slots).fill(1),
          dataPrice: new Array(slots).fill(0.5),
        })),
      };
      expect(verify(longer, priced)).toEqual(verify(scenario, priced));
      expect(replay(longer, priced)).toEqual(replay(scenario, priced));
      expect(startRun(longer, 'mine').result('stalled').warnings).toContainEqual(expect.stringMatching(/^slots is/));
    }
  });
});

describe('checkOptions', () => {
  test.each([
    [{ timelimit: 1 }, /Did you mean "timeLimit"/],
    [{ maxIter: 1 }, /Did you mean "maxIterations"/],
    [{ gpa: 1 }, /Did you mean "gap"/],
    [{ scheme: 'independent' }, /It goes in the scenario/],
    [{ outer: {} }, /It goes in primalDecomposition\(\{ outer \}\)/],
    [{ energyCost: -1 }, /^energyCost is -1/],
    [{ onIteration: 'log' }, /Give a function/],
    [1e-6, /Give an object with any of gap/],
  ])('a solve refuses %j', (options, message) =>
    expect(() => startRun(paperExample, 'mine', options)).toThrow(message),
  );

  test('other keys are harmless, and a method of a class counts', () => {
    expect(startRun(paperExample, 'mine', { gap: 0.1, map: 1, state: 2, time: 3, outer: undefined }).gap).toBe(0.1);
    const part = new (class {
      maximize() {
        return 0;
      }
    })();
    const rules = { owner: 'mine', keys: ['outer'], elsewhere: { maximize: '{ outer }' } };
    expect(() => checkOptions(part, rules)).toThrow('mine has no option "maximize". It goes in { outer }.');
  });
});

test('the JSON Schema and the parser agree on every field, but for comparisons between fields', () => {
  const accepts = new Ajv({ allowUnionTypes: true }).compile(scenarioJsonSchema());
  const roll = dice(2);
  const values = [...ODD.filter((value) => !Number.isNaN(value) && value !== Infinity), ...TEXTS];
  const compares =
    /has \d+ slots?,|out of range|more than the battery|share of the battery|both say|a list of \d+: one|the users are|slots is missing/;
  for (let seed = 1; seed <= 2000; seed++) {
    const file = awkwardRadioScenario(seed, 4);
    const change = spoil(file, roll, values);
    const json = JSON.parse(JSON.stringify(file));
    const { problems = [] } = outcome(() => parseScenario(json));
    expect(accepts(json), `${seed} ${change}`).toBe(problems.every(({ message }) => compares.test(message)));
  }
});

test.each([
  [{ amplifierEfficiency: 35 }, {}, /amplifierEfficiency is 35.*write "35%" or 0.35/],
  [{ deadline: '1 s' }, {}, /deadline needs data that arrives.*Give it "data"/],
  [{ leakage: '5%' }, {}, /leakage.*%\/day/],
  [{ battery: 1, initialEnergy: 2 }, {}, /more than the battery/],
  [{ transferEfficiency: 1 }, {}, /single link/],
  [{}, { durations: [1, 0] }, /durations\[1\] is 0.*Leave that slot out/],
])('a file with %j and %j gets the cause and the remedy', (user, rest, message) => {
  expect(() => parseScenario({ receiverNoise: 1, users: [{ energy: [1, 1], ...user }], ...rest })).toThrow(message);
});
