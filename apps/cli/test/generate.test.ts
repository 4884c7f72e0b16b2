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

test.each([
  [['--count', '0'], /--count is "0"/],
  [['--slots', '1e9'], /--slots must be a whole number from 1 to 2000000/],
  [['--burst-length', '0.5'], /--burst-length must be 1 or more/],
  [['--cloudiness', '0.5'], /no effect without --energy solar/],
  [['--mean-power', '1,5 mW'], /each of the two values its unit/],
  [['--mean-rate', '5 mW'], /--mean-rate .*must be a data rate/],
])('%j is refused', (args, message) => expectRefusal(['generate', ...args], message));
