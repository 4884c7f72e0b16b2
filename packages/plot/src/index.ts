/**
 * Charts of schedules, departure regions and solver runs. Each function returns a {@link Chart}, which draws itself
 * in a page. For a file, pass it to `toSvg` of `@coopmac/plot/svg` or `toPdf` of `@coopmac/plot/pdf`.
 *
 * @example
 * ```ts
 * import { regionChart } from '@coopmac/plot';
 *
 * const chart = regionChart([{ name: 'Two radios', points: [[1e6, 3e6], [3e6, 1e6]] }]);
 * document.body.append(chart.render({ width: 480, theme: 'dark', tooltips: true }));
 * ```
 *
 * @module
 */
export * from './accounts.js';
export * from './chart.js';
export * from './comparison.js';
export * from './convergence.js';
export * from './cumulative.js';
export * from './figure.js';
export * from './levels.js';
export * from './modes.js';
export * from './power.js';
export * from './prices.js';
export * from './profile.js';
export * from './region.js';
export * from './sweep.js';
export { displayUnit, type DisplayUnit } from './units.js';
