import { generateScenarios } from '@coopmac/generate';
import { expect, test } from 'vitest';
import { coopmac, expectRefusal, jsonLines } from './run-cli.js';

test("prints the library's draws, with units in its flags", async () => {
  const flags =
    '--count 3 --seed 7 --energy solar --fading rayleigh --mean-power 2mW,1W --battery 1Wh --partner-gain -10dB';
  const options = {
    seed: 7,
    energy: 'solar',
    fading: 'rayleigh',
    meanPower: [0.002, 1],
    battery: 3600,
    partnerGain: 0.1,
  };
  const { stdout } = await coopmac(['generate', ...flags.split(' ')]);
  expect(jsonLines(stdout)).toEqual([...generateScenarios(3, options)]);
});

test('draws real radios', async () => {
  const flags =
    '--scheme adaptive --durations exponential --peak-power 10dBm --circuit-power 2mW,1mW --listen-power 1mW ' +
    '--amplifier-efficiency 35% --initial-energy 1mJ --storage-efficiency 0.9 --bypass --leakage 1/s ' +
    '--transfer-efficiency 50%,60% --deadline 1min --buffer 1kB';
  const [scenario] = jsonLines((await coopmac(['generate', ...flags.split(' ')])).stdout);
  expect(scenario).toMatchObject({ scheme: 'adaptive', durations: expect.any(Array) });
  expect(scenario.users[1]).toMatchObject({
    peakPower: 0.01,
    circuitPower: 0.001,
    listenPower: 0.001,
    amplifierEfficiency: 0.35,
    initialEnergy: 0.001,
    storageEfficiency: 0.9,
    bypass: true,
    leakage: 1,
    transferEfficiency: 0.6,
    deadline: 60,
    buffer: 8000,
  });
});

test("draws networks, with a data sheet's units", async () => {
  const flags =
    '--users 3 --channel multi-hop --energy bernoulli --activity 0.1 --fading rician --k-factor 10dB ' +
    '--weights 1,2,3 --voltage 2V,3V,4V --sleep-power 1A --battery 1As --reserve 10% --duty-cycle 1%';
  const volts = [2, 3, 4];
  const draw = { users: 3, channel: 'multi-hop', energy: 'bernoulli', activity: 0.1, fading: 'rician', kFactor: 10 };
  const radios = {
    weights: [1, 2, 3],
    voltage: volts,
    sleepPower: volts,
    battery: volts,
    reserve: 0.1,
    dutyCycle: 0.01,
  };
  const { stdout } = await coopmac(['generate', ...flags.split(' ')]);
  expect(jsonLines(stdout)).toEqual([...generateScenarios(1, { ...draw, ...radios })]);
});

test.each([
  [['--sleep-power', '5uA'], /needs a voltage. Give --voltage/],
  [['--reserve', '10%'], /--reserve needs a battery/],
  [['--users', '3', '--battery', '1,2'], /one value for all users, or 3/],
  [['--amplifier-efficiency', '35'], /--amplifier-efficiency is 35.*"35%"/],
  [['--deadline', '3', '--data', 'backlogged'], /--deadline has no effect without --data bursty/],
  [['--count', '0'], /--count is "0"/],
  [['--slots', '1e9'], /--slots must be a whole number from 1 to 2000000/],
  [['--burst-length', '0.5'], /--burst-length must be 1 or more/],
  [['--cloudiness', '0.5'], /no effect without --energy solar/],
  [['--mean-power', '1,5 mW'], /each of the two values its unit/],
  [['--mean-rate', '5 mW'], /--mean-rate .*must be a data rate/],
])('%j is refused', (args, message) => expectRefusal(['generate', ...args], message));
