import { describe, expect, it } from 'vitest';
import { convergenceChart, profileChart, sweepChart } from '../src/index.js';
import { toSvg } from '../src/svg.js';
import { panelsOf, rounded, textsOf } from './support.js';

const path = (points) => rounded(points).join(' ');
const rowsAt = (values) =>
  values.map((value, i) => ({ value, name: 'A', mean: 1e6 * (i + 1), low: 1e6 * i, high: 1e6 * (i + 2) }));

describe('a sweep', () => {
  it('draws the means in order, inside their intervals', () => {
    const [{ lines, areas }] = panelsOf(sweepChart(rowsAt([0.002, 0.001]), { field: 'battery', unit: 'J' }));
    expect([path(lines[0]), path(areas[0])]).toEqual(['1,2 2,1', '1,3 2,2 2,0 1,1']);
  });

  it.each([
    [{ field: 'users[1].peakPower', unit: 'W' }, [0.001, 0.002], 'Peak power of user 2 (mW)', [1, 2]],
    [{ field: 'receiverNoise', unit: 'W', scale: 'dB' }, [1e-12, 1e-9], 'Receiver noise (dBm)', [-90, -60]],
    [{ field: 'battery', unit: 'J' }, [1e-3, 1e-2, 0.1], 'Battery (J)', [1e-3, 0.1]],
    [{ field: 'SNR at 1 m', scale: 'dB' }, [1, 100], 'SNR at 1 m (dB)', [0, 20]],
    [{ field: 'energy', unit: '×' }, [0.5, 2], 'Energy (factor)', [0.5, 2]],
  ])('labels the axis of %o', (options, values, label, domain) => {
    const chart = sweepChart(rowsAt(values), options);
    expect(textsOf(toSvg(chart))).toContain(label);
    expect(panelsOf(chart)[0].x.domain).toEqual(domain.map((end) => expect.closeTo(end, 9)));
  });

  it('gives words error bars in place of a line', () => {
    const [{ svg, lines, y }] = panelsOf(sweepChart(rowsAt(['adaptive', 'independent']), { field: 'scheme' }));
    const bars = svg
      .querySelector('[aria-label="error bars"]')
      .getAttribute('d')
      .matchAll(/,([\d.]+)V([\d.]+)/g);
    expect(lines).toEqual([]);
    expect(path([...bars].map((ends) => ends.slice(1).map((end) => y.invert(end))))).toBe('0,2 1,3');
  });

  it('breaks its line where no draw gave a mean', () => {
    const rows = rowsAt([1, 2, 3]).with(1, { value: 2, name: 'A', mean: null });
    const chart = sweepChart(rows, { field: 'x' });
    expect(panelsOf(chart)[0].svg.querySelector('[aria-label="line"] path').getAttribute('d').match(/M/g)).toHaveLength(
      2,
    );
    expect(toSvg(chart)).not.toContain('NaN');
  });

  it('refuses a logarithmic axis through zero', () => {
    expect(() => sweepChart(rowsAt([0, 1]), { field: 'battery', scale: 'log' })).toThrow(/linear/);
  });
});

describe('a contest', () => {
  it('steps up at each ratio, and never counts a failure', () => {
    const [{ lines }] = panelsOf(profileChart([{ name: 'A', ratios: [4, 1, null, 1] }]));
    expect(path(lines[0])).toBe('1,50 4,50 4,75 10,75 10,75');
    expect(() => profileChart([{ name: 'A', ratios: [0.5] }])).toThrow(/Divide each effort/);
  });

  it('draws convergence against evaluations', () => {
    const progress = [3, 40].map((evaluations, i) => ({ iteration: i, evaluations, relativeGap: 0.5 / (1 + i) }));
    expect(path(panelsOf(convergenceChart([{ name: 'A', progress }], { x: 'evaluations' }))[0].lines[0])).toBe(
      '3,0.5 40,0.25',
    );
  });
});
