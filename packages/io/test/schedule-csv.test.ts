import { parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { scheduleToCsv } from '../src/index.js';

function columnsOf(scenario, schedule) {
  const [header, ...rows] = scheduleToCsv(scenario, schedule)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return header.map((name, column) => [name, rows.map((row) => JSON.parse(row[column]))]);
}

const scenario = parseScenario({
  scheme: 'time-division',
  receiverNoise: 1,
  durations: [2, 5],
  users: [{ energy: [9, 1], data: [3, 4], battery: 8, circuitPower: 1, transferEfficiency: 0.5 }, { energy: [0, 2] }],
});
const silent = { bits: [0, 0], ownPower: [0, 0], commonPower: [0, 0] };
const schedule = {
  users: [{ ...silent, bits: [1, 0], ownPower: [1.5, 0], passedEnergy: [2, 0] }, silent],
  phases: [{ mode: 'first', share: [0.5, 0], users: [{ ...silent, bits: [1, 0], ownPower: [3, 0] }, silent] }],
};

test("arrivals, levels and phases follow the schedule's own columns, and no cell is empty", () => {
  expect(columnsOf(scenario, schedule)).toEqual(
    Object.entries({
      slot: [1, 2],
      'start (s)': [0, 2],
      bits1: [1, 0],
      bits2: [0, 0],
      'ownPower1 (W)': [1.5, 0],
      'ownPower2 (W)': [0, 0],
      'commonPower1 (W)': [0, 0],
      'commonPower2 (W)': [0, 0],
      'energy1 (J)': [9, 1],
      'energy2 (J)': [0, 2],
      'data1 (bit)': [3, 4],
      // Of 8 J that fit, one second at 3 W and 1 W takes 4, and 2 are passed on.
      'battery1 (J)': [2, 3],
      'battery2 (J)': [1, 3],
      'queue1 (bit)': [2, 6],
      'passedEnergy1 (J)': [2, 0],
      'durations (s)': [2, 5],
      firstShare: [0.5, 0],
      firstBits1: [1, 0],
      firstBits2: [0, 0],
      'firstOwnPower1 (W)': [3, 0],
      'firstOwnPower2 (W)': [0, 0],
      'firstCommonPower1 (W)': [0, 0],
      'firstCommonPower2 (W)': [0, 0],
    }),
  );
});

test('fewer slots still give the first rows of a schedule', () => {
  expect(columnsOf({ ...scenario, slots: 1 }, schedule)).toContainEqual(['bits1', [1]]);
});
