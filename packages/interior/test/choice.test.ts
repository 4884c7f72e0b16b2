import { solarNodesScenario } from '@coopmac/fixtures';
import { paperExample, parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';
import { exactEpochs } from '../src/problem/epochs.js';
import { presolve } from '../src/problem/presolve.js';
import { problemOf } from '../src/problem/problem.js';
import { thriftyChoice } from '../src/search/choice.js';
import { Workspace } from '../src/workspace.js';

const { solve } = interiorPoint();

function backlogged(seed, fields = {}) {
  const json = solarNodesScenario(seed, 'hour');
  const users = json.users.map((user) => ({ ...user, energy: user.energy.slice(0, 96), data: undefined, ...fields }));
  return parseScenario({ ...json, slots: 96, users });
}

function chosen(scenario) {
  const problem = problemOf(scenario, new Workspace());
  return presolve(problem, exactEpochs(problem), thriftyChoice);
}

test('nodes with time to spare carry no joint phase, and no epoch for the night', () => {
  const fields = { circuitPower: 0.5, listenPower: 0.5, initialEnergy: 0, transferEfficiency: undefined, bypass: true };
  const { epochs, radio } = chosen({ ...backlogged(0, fields), scheme: 'adaptive' });
  expect([epochs, radio.phases]).toEqual([1 + 4 * 12, 0]);
});

// Data that can never run out leaves the optimum as it is, but makes the solver carry every phase in every slot.
test.each([
  {},
  { circuitPower: 0.1, transferEfficiency: undefined },
  { sleepPower: 1e-6, initialEnergy: undefined, initialCharge: 1, reserve: 0.01 },
])('the choice of phases never changes the optimum, with %o', (fields) => {
  let narrowed = 0;
  for (let seed = 0; seed < 12; seed++) {
    const scenario = backlogged(seed, fields);
    const users = scenario.users.map((user) => ({
      ...user,
      data: user.energy.map((_, slot) => (slot === 0 ? 1e13 : 0)),
    }));
    const [few, all] = [solve(scenario), solve({ ...scenario, users })];
    expect([few.status, all.status]).toEqual(['optimal', 'optimal']);
    expect(few.objective / all.objective).toBeCloseTo(1, 7);
    if (chosen(scenario).choice) narrowed++;
  }
  expect(narrowed).toBeGreaterThan(3);
});

test('a peak that no battery can reach is not carried, and changes nothing', () => {
  const limited = (peakPower) => ({
    ...paperExample,
    users: paperExample.users.map((user) => ({ ...user, peakPower })),
  });
  expect([chosen(limited(1)).peaked, chosen(limited(1e-3)).peaked]).toEqual([false, true]);
  expect(solve(limited(1))).toMatchObject({
    status: 'optimal',
    objective: expect.closeTo(solve(paperExample).objective, 3),
  });
});
