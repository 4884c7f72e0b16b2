import { parseNetwork } from '@coopmac/model';
import { physicsOf, scheduleOf } from '@coopmac/model/internal';
import { expect, it } from 'vitest';
import { batteryChart, departureChart, energyChart, modeChart, priceChart, scheduleFigure } from '../src/index.js';
import { toSvg } from '../src/svg.js';
import { ALL_CHARTS, panelsOf, render, rounded, textsOf } from './support.js';

const words = (chart, appearance = {}) => textsOf(toSvg(chart, appearance));
const prices = { energyPrice: [2, 1], dataPrice: [0, 0] };

function resultOf(network, phases) {
  const schedule = scheduleOf(
    physicsOf(network),
    phases,
    network.users.map(() => prices),
  );
  return { ...schedule, status: 'approximate', objective: 1, upperBound: null };
}

/** Each user sends for a fortieth of both slots. */
function turns(count) {
  const network = parseNetwork({
    scheme: 'time-division',
    receiverNoise: 1,
    users: Array(count).fill({ energy: [4, 4], data: [1, 1] }),
  });
  const phases = network.users.map((_, user) => ({
    mode: `user ${user + 1}`,
    share: [0.025, 0.025],
    setting: [[1], [1]],
  }));
  return [network, resultOf(network, phases)];
}

it.each([760, 336])('gives each of eight users a panel with room to read, at %d pixels', (width) => {
  const look = { width, compact: width < 400 };
  const panels = panelsOf(departureChart(...turns(8)), look);
  expect(panels).toHaveLength(8);
  for (const { x } of panels) expect(x.range[1] - x.range[0]).toBeGreaterThan(110);
  const all = words(scheduleFigure(...turns(8), { charts: ALL_CHARTS }), look);
  expect(all.filter((word) => word === 'User 8')).toHaveLength(ALL_CHARTS.length);
  expect(all.join()).not.toMatch(/NaN|undefined/);
});

it('gives many modes a strip each, and the least used one between them', () => {
  expect(words(modeChart(...turns(8))).filter((word) => word === '2.5%')).toHaveLength(8);
  expect(words(modeChart(...turns(32)))).toEqual(expect.arrayContaining(['User 19', '13 other modes', '32.5%']));
});

it('shades the reserve, marks the final charge, and draws no gain where nothing can be spent', () => {
  const user = { energy: [0, 6], battery: 10, initialCharge: 0.2, reserve: 0.2, finalCharge: 0.5 };
  const network = parseNetwork({ receiverNoise: 1, users: [user] });
  const result = resultOf(network, []);
  const [{ svg, y }] = panelsOf(batteryChart(network, result));
  expect(y.invert(Number(svg.querySelector('[aria-label="rect"] rect').getAttribute('y')))).toBeCloseTo(2);
  expect(y.invert(Number(svg.querySelector('[aria-label="dot"] circle').getAttribute('cy')))).toBeCloseTo(5);
  expect(rounded(panelsOf(priceChart(network, result))[0].lines[0])).toEqual([
    [1, 1],
    [2, 1],
  ]);
});

it('counts handed bits as arrivals of the relay, and leaves out users that a broadcast gives no energy', () => {
  const hops = parseNetwork({
    channel: 'multi-hop',
    receiverNoise: 1,
    users: [{ energy: [9, 0] }, { energy: [9, 0] }],
  });
  const result = resultOf(hops, [
    { mode: 'hop 1', share: [1, 0], setting: [[3], []] },
    { mode: 'hop 2', share: [0, 1], setting: [[], [2]] },
  ]);
  const [, relay] = panelsOf(departureChart(hops, result));
  expect(relay.lines.map((line) => rounded(line).at(-1))).toEqual([
    [2, 3],
    [2, 2],
  ]);

  const broadcast = parseNetwork({ channel: 'broadcast', receiverNoise: 1, users: [{ energy: [9, 0] }, {}, {}] });
  expect(render(energyChart(broadcast, resultOf(broadcast, []))).querySelectorAll('svg')).toHaveLength(1);
});
