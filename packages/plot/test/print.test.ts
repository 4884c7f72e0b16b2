import { execFileSync, spawnSync } from 'node:child_process';
import { paperExample } from '@coopmac/model';
import { describe, expect, it } from 'vitest';
import {
  comparisonChart,
  convergenceChart,
  profileChart,
  regionChart,
  scheduleFigure,
  sweepChart,
} from '../src/index.js';
import { toPdf } from '../src/pdf.js';
import { ALL_CHARTS, phasedResult, render, year } from './support.js';

const COLUMN = 3.5 * 96;
const names = [
  'A',
  'B',
  'C',
  'D',
  'E',
  'F',
  'A policy of my own, whose name is much too long for one line of a column',
];
const adaptive = { ...year, scheme: 'adaptive' };
const phased = phasedResult(adaptive, { cooperative: 0.1, independent: 0.1, first: 0.1, second: 0.1 });
const progress = [1, 1000].map((evaluations) => ({ evaluations, relativeGap: evaluations ** -3 }));
const charts = {
  schedule: scheduleFigure(adaptive, phased),
  'paper schedule': scheduleFigure(paperExample, phasedResult(paperExample, { cooperative: 0.3 }), {
    charts: ALL_CHARTS,
  }),
  region: regionChart(names.map((name, i) => ({ name, points: [[i, i]] }))),
  comparison: comparisonChart(names.map((name, i) => ({ name, objective: 7 - i }))),
  convergence: convergenceChart(
    names.map((name) => ({ name, progress })),
    { x: 'evaluations' },
  ),
  profile: profileChart(names.map((name, i) => ({ name, ratios: [1 + i] }))),
  sweep: sweepChart(
    names.flatMap((name, i) => [1e-6, 1e-5, 1e-3].map((value) => ({ name, value, mean: i }))),
    { field: 'battery', unit: 'J' },
  ),
};
const latin = (bytes) => Buffer.from(bytes).toString('latin1');
const pageOf = (bytes) => /\/MediaBox \[0 0 (\S+) (\S+)\]/.exec(latin(bytes)).slice(1).map(Number);

describe('a PDF at the width of a column', () => {
  it('is exactly that wide, fits a page, and embeds each font', async () => {
    const pdf = await toPdf(charts.schedule, { width: COLUMN });
    const [width, height] = pageOf(pdf);
    expect(width).toBe(3.5 * 72);
    expect(height).toBeLessThan(9 * 72);
    expect([/\/Type \/FontDescriptor/g, /\/FontFile2/g].map((entry) => latin(pdf).match(entry).length)).toEqual([2, 2]);
    expect(latin(pdf)).not.toMatch(/Helvetica|\/Subtype \/Image/);
  });

  const hasPoppler = !spawnSync('pdftotext', ['-v']).error;
  it.skipIf(!hasPoppler).each(Object.keys(charts))(
    'has words of 7 pt or more, on the page and apart: %s',
    async (name) => {
      const input = await toPdf(charts[name], { width: COLUMN });
      const [width, height] = pageOf(input);
      const found = execFileSync('pdftotext', ['-bbox', '-', '-'], { input, encoding: 'utf8' });
      const boxes = [...found.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map((match) => {
        const [left, top, right, bottom] = match.slice(1, 5).map(Number);
        return { left, top, right, bottom, word: match[5] };
      });
      // A box is 1.117 times as high as its font's size, and that is its width where the word runs upwards.
      const isSmall = (box) => Math.max(box.right - box.left, box.bottom - box.top) < 7 * 1.117;
      const isOff = (box) => box.left < 0 || box.top < 0 || box.right > width || box.bottom > height;
      const overlap = (a, b) =>
        Math.min(
          Math.min(a.right, b.right) - Math.max(a.left, b.left),
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
        );
      expect(boxes.length).toBeGreaterThan(20);
      expect(boxes.filter((a) => isSmall(a) || isOff(a) || boxes.some((b) => a !== b && overlap(a, b) > 1))).toEqual(
        [],
      );
    },
  );

  it('tells of characters that its font lacks', async () => {
    const chart = comparisonChart([{ name: 'µ λ Ж 電', objective: 1 }]);
    const warnings = [];
    await toPdf(chart, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([expect.stringContaining('has no 電,')]);
    await expect(toPdf(chart)).rejects.toThrow(/SVG/);
  });
});

it('writes logarithmic ticks as powers of ten', () => {
  const ticks = [...render(charts.sweep).querySelectorAll('[aria-label="x-axis tick label"] text')];
  expect(ticks.map((tick) => `${tick.firstChild.textContent}^${tick.lastChild.textContent}`).join(' ')).toBe(
    '10^−6 10^−5 10^−4 10^−3',
  );
});

it.each(['region', 'convergence', 'profile', 'sweep'])('gives each line of the %s its own dashes', (name) => {
  const lines = [...render(charts[name]).querySelectorAll('[aria-label="line"]')];
  expect(new Set(lines.map((line) => line.getAttribute('stroke-dasharray'))).size).toBe(names.length);
});
