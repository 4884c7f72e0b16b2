import { caseJson, inlineNetworkCases } from '@coopmac/fixtures';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import {
  checkScenario,
  describeField,
  getField,
  mapSeries,
  paperExample,
  parseFieldValue,
  parseNetwork,
  parseScenario,
  presentUsers,
  radioFeatures,
  scenarioJsonSchema,
  scenarioWarnings,
  setField,
  setFields,
  sliceScenario,
} from '../src/index.js';
import { askedUnit, hasRow, withCapacitorVoltages, writtenValue } from '../src/internal.js';

const accepts = new Ajv({ allowUnionTypes: true }).compile(scenarioJsonSchema());
const link = (user = {}, rest = {}) => ({ receiverNoise: 1, users: [{ energy: [1, 2], ...user }], ...rest });
const trio = (user = {}, rest = {}) =>
  link({}, { users: [{ energy: [1, 2], ...user }, { energy: [3, 4] }, { energy: [5, 6] }], ...rest });
const packet = { name: 'a', payload: 8, airtime: 1, energy: 1 };
const sf = (factor, lora = {}) => ({
  name: `SF${factor}`,
  payload: '20 B',
  lora: { spreadingFactor: factor, ...lora },
  draw: '45 mA',
  overhead: '3 mJ',
});
const capacitor = { capacitance: '25 F', from: '2.7 V', to: '1.8 V' };
const sheet = {
  slotDuration: '1 h',
  slots: 3,
  users: [
    {
      voltage: '3.3 V',
      energy: '20 uW',
      data: '20 B every 10 min',
      sleepPower: '5 uA',
      battery: capacitor,
      leakage: '2 %/day',
      packets: [sf(7), sf(12)],
    },
  ],
};
const close = (value) => expect.toSatisfy((actual) => Math.abs(actual - value) <= 1e-12 * Math.abs(value), `${value}`);

describe('a network', () => {
  test('has as many users as were given, and is a valid file', () => {
    expect(parseNetwork(link())).toMatchObject({ scheme: 'independent', weights: [1], users: [{}] });
    const network = parseNetwork(
      trio({ partnerGains: [0, '10 dB', [1, 2]] }, { parameters: { a: '3 mW', b: [-1, 2] } }),
    );
    expect(network).toMatchObject({ scheme: 'independent', weights: [1, 1, 1], parameters: { a: 0.003, b: [-1, 2] } });
    expect(network.users[0].partnerGains).toEqual([0, 10, [1, 2]]);
    for (const each of [network, parseNetwork(sheet), parseScenario(sheet)]) {
      checkScenario(each);
      expect(parseNetwork(JSON.parse(JSON.stringify(each)))).toStrictEqual(each);
    }
    expect(presentUsers(network)).toEqual([0, 1, 2]);
    expect(presentUsers(parseScenario(sheet))).toEqual([0]);
  });

  test('with a channel needs no energy, and lets a relay have a buffer', () => {
    const channel = { name: 'mine', modes: () => [] };
    const network = parseNetwork(link({}, { channel, users: [{ energy: [1, 2] }, { buffer: 1 }] }));
    expect(network.channel).toBe(channel);
    expect(network.users[1].energy).toEqual([0, 0]);
    expect(setField(network, 'battery', 1).channel).toBe(channel);
  });

  test.each(inlineNetworkCases)('$name suits the schema, and parses to itself', ({ name }) => {
    const network = parseNetwork(caseJson(name));
    expect([accepts(caseJson(name)), accepts(network)]).toEqual([true, true]);
    expect(parseNetwork(network)).toStrictEqual(network);
  });

  test('parseScenario points to parseNetwork', () => {
    expect(() => parseScenario(trio())).toThrow(/there are 3. Use parseNetwork/);
    expect(() => parseScenario(link({}, { channel: 'broadcast' }))).toThrow(/Use parseNetwork/);
  });

  test('names what it has beyond the paper, and not what is neutral', () => {
    const neutral = { sleepPower: 0, reserve: 0, finalCharge: 0, initialCharge: 0, dutyCycle: 1, voltage: 3 };
    expect(radioFeatures(parseNetwork(link(neutral)))).toEqual([]);
    const user = {
      partnerGains: [0, 1, 1],
      sleepPower: [0, 1],
      initialCharge: 1,
      reserve: 0.1,
      finalCharge: 0.1,
      dutyCycle: 0.5,
    };
    const network = parseNetwork(trio({ ...user, battery: 1 }, { channel: 'diamond' }));
    expect(radioFeatures(network)).toEqual([...Object.keys(user), 'channel', 'users']);
    expect(['sleep', 'initial', 'handedOn', 'leaked', 'packets'].map((key) => hasRow(network, key))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  test('is sliced in every series, and keeps the charges only at its own ends', () => {
    const user = {
      partnerGains: [0, 1, [7, 8]],
      sleepPower: [0.1, 0.2],
      battery: 1,
      initialCharge: 1,
      finalCharge: 0.5,
    };
    const network = parseNetwork(trio(user, { parameters: { a: 1, b: [3, 4] } }));
    const [first, last] = [sliceScenario(network, 0, 1), sliceScenario(network, 1, 2)];
    expect(last).toMatchObject({ slots: 1, parameters: { a: 1, b: [4] } });
    expect(last.users[0]).toMatchObject({ partnerGains: [0, 1, [8]], sleepPower: [0.2], finalCharge: 0.5 });
    expect([first.users[0].initialCharge, first.users[0].finalCharge, last.users[0].initialCharge]).toEqual([
      1,
      undefined,
      undefined,
    ]);
    expect(mapSeries(network, (series, _, k) => series.map(() => k ?? 9)).users[2].energy).toEqual([2, 2]);
  });

  test('gives its warnings when it is copied', () => {
    const scenario = parseScenario(link({}, { slotDuration: 5, durations: [1, 3] }));
    expect(scenario.slotDuration).toBe(2);
    for (const copy of [structuredClone(scenario), parseScenario(JSON.parse(JSON.stringify(scenario)))]) {
      expect(scenarioWarnings(copy)).toEqual([expect.stringMatching(/^slotDuration is 5 s/)]);
    }
  });

  test.each([
    [link({ reserve: '10%' }), /reserve is a share of the battery.*Give it a "battery"/],
    [link({ battery: 1, initialCharge: 1, initialEnergy: 0 }), /Give only one/],
    [link({ battery: 1, finalCharge: 50 }), /write "50%"/],
    [link({ dutyCycle: 0 }), /above 0 and at most 1/],
    [link({ sleepPower: '5 uA' }), /a current, which needs a voltage. Give this user a "voltage"/],
    [link({ battery: '1000 mAh' }), /a charge, which needs a voltage/],
    [link({ battery: '5 mA', voltage: 3 }), /a current, but must be an energy/],
    [link({ battery: '1000 mah', voltage: 3 }), /Did you mean "mAh"/],
    [link({ battery: '25 F' }), /"25 F from 2.7 V to 1.8 V"/],
    [link({ battery: { ...capacitor, to: 3 } }), /to is 3 V, but must be below "from"/],
    [link({ energy: '20 uW' }), /^slots is missing/],
    [link({ energy: '20 uJ' }), /must be a list.*"20 uW"/],
    [link({ data: { amount: 1, every: 0 } }), /every is 0, but must be above 0/],
    [link({ sleepPower: [1, 2, 3] }), /sleepPower has 3 slots/],
    [trio({ transferEfficiency: 1 }), /between two users, but there are 3/],
    [trio({ partnerGains: [1, 1] }), /one gain for each user/],
    [trio({}, { weights: [1, 1] }), /a list of 3/],
    [trio({}, { channel: './mine.ts' }), /--channel/],
    [trio({ deadline: 1 }, { channel: 'multi-hop' }), /deadline needs data/],
    [trio({ packets: [packet] }), /users\[1\].packets is missing.*all users, or to none/],
    [link({ packets: [packet], circuitPower: 1 }), /circuitPower cannot stand beside "packets"/],
    [link({ packets: [packet] }, { scheme: 'cooperative' }), /Use "adaptive"/],
    [link({ packets: [packet] }, { channel: 'broadcast' }), /not in packets/],
    [link({ packets: [packet, packet] }), /its own name/],
    [link({ packets: [{ ...packet, sensitivity: 1 }] }), /power is missing/],
    [link({ packets: [{ ...packet, power: '45 mA' }], voltage: 3 }), /power has the unknown unit "mA"/],
    [link({ packets: [{ ...packet, airtime: undefined }] }), /airtime is missing.*"lora"/],
    [link({ packets: [{ ...packet, draw: 2 }] }), /"draw" gives 2 J. Give only one/],
    [link({ packets: [{ ...packet, spreadingFactor: 7 }] }), /It goes in "lora"/],
    [link({ packets: [sf(13)], voltage: 3 }), /from 7 to 12/],
  ])('refuses case %#, with the remedy', (json, message) => expect(() => parseNetwork(json)).toThrow(message));

  test.each([
    ['sleepPowr', 'sleepPower'],
    ['sleep_current', 'sleepPower'],
    ['maxPower', 'peakPower'],
    ['capacity', 'battery'],
    ['idlePower'],
    ['leakPower'],
    ['txPower'],
    ['finalEnergy'],
    ['efficiency'],
  ])('for %s suggests %s', (key, meant) => {
    const remedy = meant ? `Did you mean "${meant}"?` : 'The fields are';
    expect(() => parseNetwork(link({ [key]: 1 }))).toThrow(remedy);
    expect(() => describeField(key)).toThrow(remedy);
  });
});

describe('a data sheet', () => {
  test('becomes SI numbers and plain series', () => {
    expect(accepts(sheet), JSON.stringify(accepts.errors)).toBe(true);
    expect(parseNetwork(sheet).users[0]).toMatchObject({
      energy: Array(3).fill(close(0.072)),
      data: [960, 960, 960],
      sleepPower: close(16.5e-6),
      battery: close(50.625),
      packets: [
        { payload: 160, airtime: close(0.071936), energy: close(0.071936 * 0.045 * 3.3 + 0.003) },
        { airtime: close(1.810432) },
      ],
    });
  });

  test.each([
    ['battery', '1000 mAh', 7200],
    ['battery', '2 F from 3 V to 1000 mV', 8],
    ['initialEnergy', '5 mC', 0.01],
    ['energy', '1 mA', [0.002, 0.006]],
    ['energy', { values: [1, 2], unit: 'mA' }, [0.002, 0.012]],
    ['energy', { amount: '1 As', every: 2 }, [2, 2]],
    ['data', '8 B/s', [64, 192]],
    ['data', '1 bit every 400 ms', [3, 7]],
    ['sleepPower', { values: [1, 2], unit: 'A' }, [2, 4]],
  ])('%s may be %j, in a file, in the schema and in a setting', (name, written, expected) => {
    const json = link({ voltage: 2, [name]: written }, { durations: [1, 3] });
    const base = parseNetwork(link({ voltage: 2 }, { durations: [1, 3] }));
    expect(accepts(json)).toBe(true);
    expect(parseNetwork(json).users[0][name]).toEqual(Array.isArray(expected) ? expected.map(close) : close(expected));
    expect(setField(base, name, written)).toEqual(parseNetwork(json));
    expect(setField(base, name, parseFieldValue(name, written))).toEqual(parseNetwork(json));
  });

  test('periodic arrivals fall as they do in whole numbers', () => {
    for (let slot = 1; slot <= 12; slot++) {
      for (let period = 1; period <= 12; period++) {
        const expected = Array(200).fill(0);
        for (let time = 0; time < 200 * slot; time += period) expected[Math.floor(time / slot)]++;
        const user = { energy: { amount: 1, every: period / 10 } };
        for (const time of [{ slotDuration: slot / 10, slots: 200 }, { durations: Array(200).fill(slot / 10) }]) {
          expect(parseNetwork(link(user, time)).users[0].energy).toEqual(expected);
        }
      }
    }
  });

  test.each([
    ['battery', undefined, 101.25, 'F', 50],
    ['battery', '100mAh', 11.88, 'mAh', 1],
    ['sleepPower', undefined, 33e-6, 'uA', 10],
    ['leakage', undefined, Math.LN2 / 86_400, '%/day', 50],
    ['packets[SF12].draw', undefined, 0.033, 'mA', 10],
    ['receiverNoise', '-90 dBm', 1e-13, 'dBm', -100],
    ['energy', undefined, 2, 'uW', 40],
    ['data', undefined, 2, 'B every 10 min', 40],
    ['energy', { file: 'sun.csv', area: '0.5 cm2' }, 3, 'cm²', 1.5],
  ])('%s written as %j is answered in its unit', (field, written, value, symbol, expected) => {
    const unit = askedUnit(parseNetwork(sheet), field, written ?? writtenValue(sheet, field));
    expect([unit.symbol, unit.of(value)]).toEqual([symbol, close(expected)]);
  });

  test('a bare number has no unit, and bare farads take the voltages of the file', () => {
    expect(askedUnit(paperExample, 'battery', '5')).toBeUndefined();
    expect(withCapacitorVoltages(sheet, 'battery', '1F,2J')).toBe('1F from 2.7V to 1.8V,2J');
  });
});

describe('settings', () => {
  const network = parseNetwork(
    trio({ partnerGains: [0, 2, 3], battery: 4, initialEnergy: 1 }, { weights: [1, 2, 3], parameters: { beacon: 2 } }),
  );
  const node = parseNetwork(sheet);

  test.each([
    ['users=2', { weights: [1, 2], users: [{ partnerGains: [0, 2] }, {}] }],
    ['weights[2]=5', { weights: [1, 2, 5] }],
    ['users[2].battery=1', { users: [{ battery: 4 }, {}, { battery: 1 }] }],
    ['users[1].partnerGains[2]=10dB', { users: [{}, { partnerGains: [1, 1, 10] }, {}] }],
    ['partnerGain=2x', { users: [{ partnerGains: [0, 4, 6] }, { partnerGain: 2 }, {}] }],
    ['parameters.beacon=2x', { parameters: { beacon: 4 } }],
    ['parameters.offset=-3', { parameters: { beacon: 2, offset: -3 } }],
    ['parameters.beacon=[1mW,2]', { parameters: { beacon: [0.001, 2] } }],
    ['channel=diamond', { channel: 'diamond' }],
  ])('%s', (setting, expected) => expect(setFields(network, [setting])).toMatchObject(expected));

  test('of two fields that say one thing, the one that is set counts', () => {
    expect(getField(setFields(network, ['users[0].initialCharge=50%']), 'initialEnergy')).toBe(0);
    expect(getField(setFields(network, ['partnerGain=5']), 'users[0].partnerGains[2]')).toBe(5);
    expect(getField(setFields(network, ['channel=diamond', 'scheme=adaptive']), 'channel')).toBeUndefined();
    expect(getField(setFields(network, ['sleepPower=1A', 'voltage=3']), 'sleepPower')).toBe(3);
  });

  test("a packet's airtime and energy follow its other fields, as they would in the file", () => {
    const withPackets = (packets) => parseNetwork({ ...sheet, users: [{ ...sheet.users[0], packets }] });
    const larger = [7, 12].map((factor) => ({ ...sf(factor), payload: '40 B' }));
    expect(setField(node, 'packets.payload', '2x')).toEqual(withPackets(larger));
    expect(setFields(node, ['packets[SF12].spreadingFactor=9', 'packets[0].draw=20mA'])).toEqual(
      withPackets([
        { ...sf(7), draw: '20 mA' },
        { ...sf(9), name: 'SF12' },
      ]),
    );
    expect(setField(node, 'packets', JSON.stringify(larger))).toEqual(withPackets(larger));
    expect(setField(node, 'packets', getField(node, 'packets'))).toEqual(node);
    expect(getField(setFields(node, ['packets.energy=1mJ', 'packets.airtime=1s']), 'packets[1].energy')).toBe(0.001);
  });

  test.each([
    [network, 'users=4', /first so many of the 3/],
    [network, 'users[3].battery=1', /names no user/],
    [network, 'parameters.becon=1', /Did you mean "beacon"/],
    [network, 'packets.payload=1', /needs a radio that has "packets"/],
    [network, 'sleepPower=5uA', /needs a voltage/],
    [network, 'reserve=10%', /users\[1\].reserve is a share of the battery/],
    [node, 'packets[SF8].draw=1', /"SF7", "SF12"/],
    [node, 'payload=1', /Did you mean "packets.payload"/],
    [node, 'packets.drew=1', /Did you mean "packets.draw"/],
    [node, 'battery=50F', /from 2.7 V to 1.8 V/],
  ])('case %# is refused with its remedy', (base, setting, message) => {
    expect(() => setFields(base, [setting])).toThrow(message);
  });
});
