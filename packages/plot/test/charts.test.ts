import { awkwardScenario } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { InputError, paperExample, replay, sliceScenario, total } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import {
  comparisonChart,
  convergenceChart,
  departureChart,
  energyChart,
  powerChart,
  priceChart,
  regionChart,
  scheduleFigure,
} from '../src/index.js';
import { toSvg } from '../src/svg.js';
import { bitWorth, jouleWorth } from '../src/worth.js';
import { halfBatteryResult, panelsOf, render, rounded, textsOf, year } from './support.js';

const result = halfBatteryResult(paperExample);
const withUsers = (change) => ({ ...paperExample, users: paperExample.users.map((user) => ({ ...user, ...change })) });

describe('departures and energy', () => {
  it('steps up at the start of the slot of an arrival, and ends at the totals', () => {
    const [arrived, sent] = panelsOf(departureChart(paperExample, result))[1].lines;
    expect(rounded(arrived.slice(0, 4))).toEqual([
      [0, 0],
      [0, 0.7],
      [1, 0.7],
      [1, 0.98],
    ]);
    expect(arrived.at(-1)[1]).toBeCloseTo(2.8, 3);
    expect(sent.at(-1)[1]).toBeCloseTo(total(result.users[1].bits) / 1e6, 3);
  });

  it('keeps the totals of a year that it thins', () => {
    const schedule = halfBatteryResult(year);
    const [harvested, spent] = panelsOf(energyChart(year, schedule))[0].lines;
    const joules = 1.5 * total(schedule.users[0].ownPower) * 3600;
    expect(rounded([harvested.at(-1), spent.at(-1)])).toEqual(
      rounded([
        [365, total(year.users[0].energy) / 1e3],
        [365, joules / 1e3],
      ]),
    );
  });

  it('shades no more than the battery holds', () => {
    const scenario = withUsers({ battery: 0.004 });
    const [area] = panelsOf(energyChart(scenario, halfBatteryResult(scenario)))[0].areas;
    const heights = area.slice(0, area.length / 2).map(([, top], i) => top - area.at(-1 - i)[1]);
    expect(Math.max(...heights)).toBeCloseTo(4, 2);
  });

  it('draws no arrivals for a backlogged user, and says so', () => {
    const chart = departureChart(withUsers({ data: undefined }), result);
    expect(panelsOf(chart)[0].lines).toHaveLength(1);
    expect(textsOf(toSvg(chart))).toContain('Backlogged');
  });

  it('gives a far smaller user its own unit', () => {
    const users = [paperExample.users[0], { ...paperExample.users[1], energy: Array(10).fill(1e-12) }];
    const scenario = { ...paperExample, users };
    const texts = textsOf(toSvg(energyChart(scenario, halfBatteryResult(scenario))));
    expect(texts).toEqual(expect.arrayContaining(['Energy so far (mJ)', 'Energy so far (pJ)']));
  });
});

describe('power', () => {
  it('stacks common power on own power', () => {
    const [{ svg, y }] = panelsOf(powerChart(paperExample, result));
    const tops = [...svg.querySelectorAll('[aria-label="rect"] rect:first-child')].map((bar) => bar.getAttribute('y'));
    expect(rounded([tops.map((top) => y.invert(top))])).toEqual([[1.67, 2.5]]);
  });

  it('averages a year of hours over whole days, and says so', () => {
    expect(textsOf(toSvg(powerChart(year, halfBatteryResult(year))))).toContain('Time (days), mean over 3 days');
  });
});

describe('prices', () => {
  it('is worth nothing where the arrival already fills the battery', () => {
    const [line] = panelsOf(priceChart(withUsers({ battery: 0.005 }), result))[0].lines;
    const worthAt = (time) => line.findLast(([x]) => x < time)[1];
    expect([worthAt(0.5), worthAt(1.5), worthAt(2.5)].map(Math.round).map(Math.abs)).toEqual([0, 182, 0]);
  });

  it('draws no price where a user has nothing, since that is only a limit', () => {
    const scenario = withUsers({ energy: [0, 0.001, 0, ...Array(7).fill(0.001)], battery: 0, bypass: true });
    const solved = interiorPoint().solve(scenario);
    for (const user of solved.users) user.energyPrice[0] = user.energyPrice[2] = 6e22;
    const [{ lines, y }] = panelsOf(priceChart(scenario, solved));
    expect(lines.flat().filter(([time]) => time < 0.99 || (time > 2.01 && time < 2.99))).toEqual([]);
    expect(y.domain[1]).toBeLessThan(1000);
    expect(textsOf(toSvg(priceChart(scenario, solved)))).toContain('gap: only a limit');
  });

  it.each([
    ['a lossy battery', { battery: 0.007, storageEfficiency: 0.8, leakage: 0.05 }],
    ['a bypass and circuits', { battery: 0.004, storageEfficiency: 0.8, bypass: true, circuitPower: 0.001 }],
    ['a deadline', { deadline: 3 }],
    ['a buffer', { buffer: 9.1e5 }],
  ])('draws what a second solve with a larger arrival gains, with %s', (_, radio) => {
    const scenario = withUsers(radio);
    const solve = (each) => interiorPoint().solve(each, { gap: 1e-11 });
    const solved = solve(scenario);
    const [first, second] = scenario.users;
    const { battery, queue } = replay(scenario, solved).users[0];
    for (const [name, worth, step, tolerance] of [
      ['energy', jouleWorth(scenario, 0, solved.users[0].energyPrice, battery), 1e-7, 1e6],
      ['data', bitWorth(scenario, 0, solved.users[0].dataPrice, queue.available), 20, 0.01],
    ]) {
      const known = [...worth.entries()].filter(([, gain]) => !Number.isNaN(gain));
      expect(known.length).toBeGreaterThan(4);
      for (const [slot, gain] of known) {
        const more = { ...first, [name]: first[name].with(slot, first[name][slot] + step) };
        const gained = (solve({ ...scenario, users: [more, second] }).objective - solved.objective) / step;
        expect(Math.abs(gain - gained), `${name} in slot ${slot + 1}`).toBeLessThan(tolerance);
      }
    }
  });

  it('shows a joule as worth nothing where energy is plentiful', () => {
    const scenario = withUsers({ energy: Array(10).fill(1) });
    const [{ lines, y }] = panelsOf(priceChart(scenario, interiorPoint().solve(scenario)));
    expect(Math.max(...lines.flat().map(([, worth]) => worth))).toBeLessThan(y.domain[1] / 100);
  });

  it('is refused for a schedule without prices, and left out of its figure', () => {
    const unpriced = { ...result, users: result.users.map((user) => ({ ...user, energyPrice: undefined })) };
    expect(() => priceChart(paperExample, unpriced)).toThrow(/no prices/);
    expect(toSvg(scheduleFigure(paperExample, unpriced))).not.toContain('One more joule');
    expect(toSvg(scheduleFigure(paperExample, result))).toContain('One more joule');
  });
});

describe('regions', () => {
  it('continues the boundary to both axes, and marks the current point', () => {
    const points = [
      [1e6, 3e6],
      [2e6, 1e6],
    ];
    const [{ lines, areas, svg, x, y }] = panelsOf(regionChart([{ name: 'A', points }], { current: [1.5e6, 2e6] }));
    expect(rounded(lines[0]).join(' ')).toBe('0,3 1,3 2,1 2,0');
    expect(rounded(areas[0]).join(' ')).toBe('0,3 1,3 2,1 2,0 2,0 2,0 1,0 0,0');
    const dot = svg.querySelector('circle');
    expect(rounded([[x.invert(dot.getAttribute('cx')), y.invert(dot.getAttribute('cy'))]])).toEqual([[1.5, 2]]);
  });

  it('shows a region that is only the origin', () => {
    expect(panelsOf(regionChart([{ name: 'A', points: [[0, 0]] }]))[0].svg.querySelector('circle')).not.toBeNull();
  });
});

describe('comparison', () => {
  it('writes each share of the optimum, also for bars of one name', () => {
    const bars = [4e6, 5e6, 1e6].map((objective) => ({ name: 'Same', objective }));
    const texts = textsOf(toSvg(comparisonChart(bars, { optimum: 4e6 })));
    expect(texts.filter((text) => text.includes('%'))).toEqual([
      '4 Mbit · 100.0%',
      '5 Mbit · 125.0%',
      '1 Mbit · 25.0%',
    ]);
  });
});

describe('convergence', () => {
  const progress = [90, 99.9, 100].map((objective, i) => ({
    iteration: i + 1,
    seconds: i / 10,
    objective,
    relativeGap: [null, 1e-2, 1e-5][i],
  }));
  const decades = (options) =>
    rounded(
      panelsOf(convergenceChart([{ name: 'A', progress }], options))[0].lines[0].map(([x, y]) => [x, Math.log10(y)]),
    );

  it('draws the proven gap where there is one', () => {
    expect(decades().join(' ')).toBe('2,-2 3,-5');
  });

  it('draws the distance from a known optimum, down to the end of the axis', () => {
    expect(decades({ optimum: 100, x: 'seconds' }).join(' ')).toBe('0,-1 0.1,-3 0.2,-10');
  });
});

describe('every chart', () => {
  const nothing = withUsers({ energy: Array(10).fill(0), data: Array(10).fill(0) });
  const figureOf = (scenario) => scheduleFigure(scenario, halfBatteryResult(scenario));

  it.each([
    ['the paper', figureOf(paperExample)],
    ['one slot', figureOf(sliceScenario(paperExample, 0, 1))],
    ['no arrivals', figureOf(nothing)],
    ['a year', figureOf(year)],
    ['no regions', regionChart([])],
    ['no bars', comparisonChart([])],
    ['bars of nothing', comparisonChart([{ name: 'A', objective: 0 }])],
    ['no runs', convergenceChart([{ name: 'A', progress: [] }], { x: 'seconds' })],
  ])('is a small, well-formed file with %s', (_, chart) => {
    for (const appearance of [{ width: 240, theme: 'dark' }, {}]) {
      const file = toSvg(chart, appearance);
      expect(textsOf(file).length).toBeGreaterThan(2);
      expect(file).not.toMatch(/NaN|Infinity|undefined|var\(|<style/);
      expect(file.length).toBeLessThan(150_000);
    }
  });

  it('stays finite for the optimum of awkward scenarios', () => {
    for (let seed = 1; seed <= 25; seed++) {
      const scenario = awkwardScenario(seed, 12);
      expect(toSvg(scheduleFigure(scenario, interiorPoint().solve(scenario))), `seed ${seed}`).not.toMatch(
        /NaN|Infinity|∞/,
      );
    }
  });

  it('keeps markup and control characters in names as text', () => {
    const name = '<script>"a"&amp;\u0000\ud800</script>';
    const options = { title: name };
    for (const chart of [
      regionChart([{ name, points: [[1, 1]] }], options),
      comparisonChart([{ name, objective: 1 }], options),
      convergenceChart([{ name, progress: [] }], options),
    ]) {
      const file = toSvg(chart);
      expect(file).not.toContain('<script');
      expect(textsOf(file).filter((text) => text === '<script>"a"&amp; </script>')).toHaveLength(2);
    }
  });

  it('stacks its panels where they would be cramped', () => {
    const widths = (width) =>
      panelsOf(powerChart(paperExample, result), { width }).map(({ svg }) => Number(svg.getAttribute('width')));
    expect([widths(800), widths(360)]).toEqual([
      [400, 400],
      [360, 360],
    ]);
  });

  it('refuses what it cannot draw', () => {
    expect(() => departureChart(year, result)).toThrow(/10 slots, the scenario has 8760/);
    expect(() => render(regionChart([]), { width: NaN })).toThrow(InputError);
    expect(() => regionChart([]).render()).toThrow(/toSvg/);
  });

  it.each([
    [() => powerChart({ ...paperExample, receiverNoise: -90 }, result), /receiverNoise/],
    [() => energyChart(paperExample, result, { width: 300 }), /goes in toSvg/],
    [() => comparisonChart([], { optimun: 1 }), /"optimum"/],
    [() => convergenceChart([], { x: 'time' }), /seconds/],
    [() => toSvg(regionChart([]), { widht: 300 }), /"width"/],
    [() => toSvg(regionChart([]), { panelHeight: 0 }), /panelHeight/],
  ])('refuses an input that it would pass over or misread: %#', (draw, message) => {
    expect(draw).toThrow(message);
  });
});
