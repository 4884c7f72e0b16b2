import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defaultSolver } from '@coopmac/columns';
import { dice } from '@coopmac/fixtures';
import { paperExample, parseNetwork, verify } from '@coopmac/model';
import { expect, onTestFinished, test } from 'vitest';
import { fixedFraction, learn, policyAsC, simulate, spendAtOnce, tablePolicy } from '../src/index.js';
import { lookUp } from '../src/learn/table.js';

const linkOf = (user, more = {}) => parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [user], ...more });
const series = (length, of) => Array.from({ length }, (_, slot) => of(slot));
const sum = (list) => list.reduce((a, b) => a + b, 0);
const bitsOf = (policy, draws) => sum(draws.map((draw) => simulate(draw, policy).objective));

test.each([
  [0.1, 10],
  [0.3, 2],
  [0.05, 200],
  [0.7, 30],
])('with refills at the chance %f of %f J, it gets 99% of the closed form', (p, battery) => {
  const roll = dice(1);
  const draws = (count) =>
    series(count, () => linkOf({ battery, energy: series(500, (i) => (i === 0 || roll.uniform() < p ? battery : 0)) }));
  const spent = (level, since) => Math.max(0, (p * (1 - p) ** since) / level - 1);
  let [low, high] = [0, 1];
  for (let step = 0; step < 60; step++) {
    const level = (low + high) / 2;
    if (sum(series(500, (since) => spent(level, since))) > battery) low = level;
    else high = level;
  }
  // No rules for the ending, which the closed form lacks too.
  const learned = tablePolicy(learn(draws(20), { ending: 0 }));
  const fresh = draws(10);
  let [best, since] = [0, 0];
  for (const joules of fresh.flatMap(({ users }) => users[0].energy)) {
    since = joules > 0 ? 0 : since + 1;
    best += Math.log2(1 + spent(high, since));
  }
  const bits = bitsOf(learned, fresh);
  expect(bits / best).toBeGreaterThan(0.99);
  expect(bits / best).toBeLessThan(1.005);
  for (const fraction of [0.5, p]) expect(bits).toBeGreaterThan(bitsOf(fixedFraction(fraction), fresh));
});

const packets = [
  { name: 'quick', payload: 10, airtime: 0.01, energy: 0.5, power: 1, sensitivity: 1 },
  { name: 'slow', payload: 10, airtime: 0.02, energy: 2, power: 1, sensitivity: 0.1 },
];
const daily = series(120, (slot) => [0, 0, 9, 12, 0, 0][slot % 6]);

// Where the harvest repeats exactly, the time of day tells the future, so the offline optimum can be reached.
test.each(
  Object.entries({
    ideal: {},
    lossy: { circuitPower: 1, amplifierEfficiency: 0.5, storageEfficiency: 0.7, bypass: true, leakage: 0.02 },
    alive: { sleepPower: 1, initialCharge: 0.5, reserve: 0.1, finalCharge: 0.4 },
    queued: { data: series(120, () => 2.5), deadline: 2 },
    packets: { packets, sleepPower: 0.5, initialCharge: 0.5, data: series(120, () => 60), buffer: 120 },
  }),
)('from one trace with a period, the %s radio comes near the optimum', (_, radio) => {
  const link = linkOf({ energy: daily, battery: 15, ...radio });
  const table = learn([link]);
  const run = simulate(link, tablePolicy(JSON.parse(JSON.stringify(table))));
  expect(table.period).toBe(6);
  expect(verify(link, run).feasible).toBe(true);
  expect(run.objective / defaultSolver().solve(link).objective).toBeGreaterThan(0.98);
});

function fadingPackets(roll) {
  let isSunny = true;
  return linkOf({
    ...{ packets, battery: 12, buffer: 200 },
    energy: series(300, () => {
      if (roll.uniform() < 0.1) isSunny = !isSunny;
      return isSunny ? 2 : 0;
    }),
    data: series(300, () => roll.pick(0, 20, 40)),
    receiverGain: series(300, () => roll.pick(0.5, 0.5, 2)),
  });
}

test('a packet radio learns to wait for a good gain', () => {
  const roll = dice(2);
  const [draws, fresh] = [8, 3].map((count) => series(count, () => fadingPackets(roll)));
  const table = learn(draws);
  expect([table.period, table.harvestEdges.length, table.gainEdges.length]).toEqual([1, 1, 1]);
  expect(bitsOf(tablePolicy(table), fresh)).toBeGreaterThan(1.5 * bitsOf(spendAtOnce(), fresh));
});

test.skipIf(spawnSync('gcc', ['--version']).status !== 0)('the C table decides as the JSON one does', () => {
  const folder = mkdtempSync(join(tmpdir(), 'coopmac-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const main = `#include <stdio.h>
    #include "policy.h"
    int main(void) {
      unsigned slot, left;
      double b, q, h, g;
      while (scanf("%u %u %lf %lf %lf %lf", &slot, &left, &b, &q, &h, &g) == 6) printf("%.17g\\n", coopmac_policy(slot, left, b, q, h, g));
      return 0;
    }`;
  writeFileSync(join(folder, 'main.c'), main);
  const roll = dice(3);
  const periodic = linkOf({ energy: daily, battery: 15 });
  for (const table of [
    learn(series(4, () => fadingPackets(roll))),
    learn([periodic]),
    learn([periodic], { period: 1, ending: 0 }),
  ]) {
    writeFileSync(join(folder, 'policy.h'), policyAsC(table));
    execFileSync('gcc', ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror', 'main.c'], { cwd: folder });
    const states = series(3000, () => ({
      slot: Math.floor(50 * roll.uniform()),
      slotsLeft: roll.pick(0, 1, 2, 7, 500),
      battery: roll.pick(0, 12, 15, 20 * roll.uniform(), 3 * roll.uniform()),
      queue: roll.pick(0, 200, 250 * roll.uniform()),
      harvest: roll.pick(0, 1, 2),
      gain: roll.pick(0.5, 1, 2),
    }));
    const input = states.map((state) => Object.values(state).join(' ')).join('\n');
    const printed = execFileSync(join(folder, 'a.out'), { input, encoding: 'utf8' }).trim().split('\n');
    // Its entries are floats.
    expect(printed.map(Number)).toEqual(states.map((state) => expect.closeTo(lookUp(table, state), 5)));
    expect(new Set(printed).size).toBeGreaterThan(100);
  }
});

test('what does not fit gets the cause and the remedy', () => {
  const link = linkOf({ energy: daily, battery: 15 });
  const table = learn([link]);
  const runOn = (network) => () => simulate(network, tablePolicy(table));
  expect(runOn(linkOf({ energy: daily, battery: 0.02 }))).toThrow(
    /battery of 15 J, and this one has 20 mJ. Learn it again/,
  );
  expect(runOn(linkOf({ energy: daily }))).toThrow(/has no limit/);
  expect(runOn(linkOf({ energy: daily, battery: 15 }, { slotDuration: 2 }))).toThrow(/slotDuration of 1 s/);
  expect(runOn(linkOf({ energy: daily, battery: 15, data: daily }))).toThrow(/backlogged link, and this one has data/);
  expect(runOn(paperExample)).toThrow(/one link, and there are 2 users/);
  expect(() => learn([paperExample])).toThrow(/learn covers one link, and there are 2 users.*--set users=1/);
  expect(() => learn([link, linkOf({ energy: daily, battery: 9 })])).toThrow(/Draw 2: its battery differs/);
  expect(() => learn([])).toThrow(/list of draws/);
  expect(() => tablePolicy(link)).toThrow(/not a learned policy/);
  expect(() => tablePolicy({ ...table, steady: [[1]] })).toThrow(/steady must be layers of 81 numbers/);
});

test.each(
  Object.entries({
    'one slot': { energy: [3] },
    'no energy': { energy: [0, 0], battery: 1 },
    'no data': { energy: [1, 2], data: [0, 0] },
    'no gain': { energy: [1, 2], receiverGain: 0 },
    'no battery': { energy: [1, 3], battery: 0, bypass: true },
    'only an initial charge': { energy: [0, 0, 0], initialEnergy: 9 },
  }),
)('a link with %s is learned', (_, user) => {
  const link = linkOf(user);
  const bits = simulate(link, tablePolicy(learn([link]))).objective;
  expect(bits).toBeGreaterThanOrEqual(0.99 * defaultSolver().solve(link).objective - 1e-9);
});
