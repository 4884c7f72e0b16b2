import { InputError, paperExample, parseScenario } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import {
  batteryChart,
  dataAccountChart,
  departureChart,
  energyAccountChart,
  energyChart,
  modeChart,
  powerChart,
  priceChart,
  queueChart,
  scheduleFigure,
} from '../src/index.js';
import { toSvg } from '../src/svg.js';
import { ALL_CHARTS, halfBatteryResult, panelsOf, phasedResult, rounded, textsOf, year } from './support.js';

const link = (user, rest = {}) => parseScenario({ receiverNoise: 1, users: [user], ...rest });
const words = (chart) => textsOf(toSvg(chart));
const path = (points) => rounded(points).join(' ');

// Awake for half of 1 s and half of 3 s, it radiates 0.5 + 1.5 J, and its amplifier and circuits draw as much again each.
const node = link(
  {
    energy: [10, 10],
    data: [8, 1],
    battery: 6,
    storageEfficiency: 0.5,
    amplifierEfficiency: 0.5,
    circuitPower: 1,
    buffer: 5,
  },
  { durations: [1, 3] },
);
const bursts = phasedResult(node, { first: 0.5 }, { watts: 1, rate: 2 });

describe('a single link with losses and unequal slots', () => {
  it('spends what is drawn, and shades what the battery holds', () => {
    const panels = panelsOf(energyChart(node, bursts));
    expect(panels).toHaveLength(1);
    expect(panels[0].lines.map(path)).toEqual(['0,0 0,10 1,10 1,20 4,20', '0,0 0,0 1,1.5 1,1.5 4,6']);
    expect(path(panels[0].areas[0].slice(0, 5))).toBe('0,0 0,5 1,5 1,7.5 4,7.5');
  });

  it('shades no more than the buffer holds', () => {
    expect(path(panelsOf(departureChart(node, bursts))[0].areas[0].slice(0, 5))).toBe('0,0 0,5 1,5 1,6 4,6');
  });

  it('draws the levels at the ends of the slots', () => {
    expect(path(panelsOf(batteryChart(node, bursts))[0].lines[0])).toBe('0,0 1,3.5 4,1.5');
    expect(path(panelsOf(queueChart(node, bursts))[0].lines[0])).toBe('0,0 1,4 4,2');
  });

  it("does not magnify a solver's rounding into a level", () => {
    const scenario = link({ energy: [1, 1] });
    const [{ lines, y }] = panelsOf(batteryChart(scenario, phasedResult(scenario, { first: 1 }, { watts: 1 - 1e-10 })));
    expect(lines[0].at(-1)[1]).toBeLessThan(y.domain[1] / 100);
  });

  it('accounts for every joule and bit, and leaves out what is empty', () => {
    const bars = (chart) =>
      words(chart)
        .filter((text) => /%$|^[A-Z][a-z ]+$/.test(text))
        .slice(1)
        .join('; ');
    expect(bars(energyAccountChart(node, bursts))).toBe(
      'Radiated; Amplifier loss; Circuits; Storage loss; Spilled; Left; ' +
        '2 J · 10.0%; 2 J · 10.0%; 2 J · 10.0%; 7.5 J · 37.5%; 5 J · 25.0%; 1.5 J · 7.5%',
    );
    expect(bars(dataAccountChart(node, bursts))).toBe(
      'Delivered; Overflowed; Left; 4 bit · 44.4%; 3 bit · 33.3%; 2 bit · 22.2%',
    );
  });

  it('never names a partner or a beam', () => {
    expect(toSvg(scheduleFigure(node, bursts, { charts: ALL_CHARTS }))).not.toMatch(/User|Common/);
  });

  it('gives a joule a worth where it bypasses a battery of 0', () => {
    const scenario = link({ energy: [1, 1], battery: 0, bypass: true });
    const [line] = panelsOf(priceChart(scenario, phasedResult(scenario, { first: 1 })))[0].lines;
    expect(new Set(rounded(line).map(([, worth]) => worth))).toEqual(new Set([100]));
  });
});

it('counts the initial and the passed energy', () => {
  const users = [{ energy: [4], initialEnergy: 2, transferEfficiency: 0.5 }, { energy: [1] }];
  const scenario = parseScenario({ receiverNoise: 1, users });
  const idle = { bits: [0], ownPower: [0], commonPower: [0] };
  const chart = energyChart(scenario, { users: [{ ...idle, passedEnergy: [4] }, idle] });
  expect(panelsOf(chart).map(({ lines }) => path(lines.map((line) => line.at(-1))))).toEqual(['1,6 1,4', '1,3 1,0']);
  expect(words(chart)).toContain('Spent or passed on');
});

describe('modes', () => {
  const scenario = { ...paperExample, scheme: 'adaptive', durations: [5.5, ...Array(9).fill(0.5)] };
  const result = phasedResult(
    scenario,
    { second: 0.2, first: 1e-12, cooperative: 0.4 },
    { busy: (slot) => (slot === 0 ? 1 : 0) },
  );

  it('stacks the shares, over as much time as the slot lasts', () => {
    const [{ svg, x, y }] = panelsOf(modeChart(scenario, result));
    const corners = [...svg.querySelectorAll('[aria-label="rect"] rect:first-child')].map((bar) => [
      x.invert(Number(bar.getAttribute('x')) + Number(bar.getAttribute('width')) + 0.5),
      y.invert(bar.getAttribute('y')),
    ]);
    expect(path(corners)).toBe('5.5,40 5.5,60');
  });

  it("gives each mode's share of the time, and leaves out rounding", () => {
    expect(words(modeChart(scenario, result)).filter((text) => text.endsWith('%'))).toEqual([
      'Cooperative 22.0%',
      'User 2 alone 11.0%',
      'Asleep 67.0%',
    ]);
  });

  it('keeps a small duty cycle readable', () => {
    const chart = modeChart(paperExample, phasedResult(paperExample, { cooperative: 2e-4 }));
    expect(words(chart)).toEqual(expect.arrayContaining(['Cooperative 0.02%', 'Asleep 99.98%']));
    expect(panelsOf(chart)[0].y.domain[1]).toBeLessThan(0.05);
  });

  it('is in the figure where there are phases, or where it is asked for', () => {
    const plain = halfBatteryResult(paperExample);
    expect(words(scheduleFigure(scenario, result))).toContain('Modes over time');
    expect(words(scheduleFigure(paperExample, plain))).not.toContain('Modes over time');
    expect(words(scheduleFigure(paperExample, plain, { charts: ['modes'] }))).toContain('Cooperative 100.0%');
  });

  it('refuses a phase of another length, and an unknown chart', () => {
    const phases = [{ ...result.phases[0], share: [1] }];
    expect(() => modeChart(scenario, { ...result, phases })).toThrow(InputError);
    expect(() => scheduleFigure(scenario, result, { charts: ['mode'] })).toThrow(/no chart "mode".*modes/);
    expect(() => scheduleFigure(scenario, result, { charts: [] })).toThrow(/empty/);
  });
});

describe('more slots than pixels', () => {
  it('weighs each slot by its length, and keeps a long slot apart', () => {
    const durations = [...Array.from({ length: 2000 }, (_, slot) => (slot % 2 ? 0.03 : 0.01)), 60];
    const scenario = link({ energy: durations.map(() => 1) }, { durations });
    const busy = (slot) => (slot === 2000 ? 1 : slot % 2);
    const [area] = panelsOf(powerChart(scenario, phasedResult(scenario, { first: 1 }, { watts: 4, busy })))[0].areas;
    const top = area.slice(0, area.length / 2);
    expect(top.length).toBeLessThan(1000);
    const joules = top.slice(1).reduce((sum, [time], i) => sum + (time - top[i][0]) * top[i][1], 0);
    expect(joules).toBeCloseTo(4 * (30 + 60), 1);
    expect(path(top.slice(-3, -1))).toBe('40,4 100,4');
  });

  it('keeps every chart of a year in a small file', () => {
    const scenario = { ...year, scheme: 'adaptive' };
    const result = phasedResult(scenario, { cooperative: 0.1, independent: 0.1, first: 0.1, second: 0.1 });
    const file = toSvg(scheduleFigure(scenario, result, { charts: ALL_CHARTS }));
    expect(file).not.toMatch(/NaN|Infinity|undefined/);
    expect(file.length).toBeLessThan(250_000);
  });
});
