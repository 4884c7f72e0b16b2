import * as Plot from '@observablehq/plot';
import type { Span, Timeline } from './timeline.js';

/** Pixels. Thinner bars have no room for gaps between them, and one outline makes a far smaller file. */
const THINNEST_BAR = 6;

/** Whether each span is wide enough for a bar of its own. */
function suitsBars({ spans, pixels }: Timeline): boolean {
  const horizon = spans[spans.length - 1].to;
  return spans.every(({ from, to }) => (to - from) * pixels >= THINNEST_BAR * horizon);
}

/** The spans with one more at the end, which closes the last step of a curve. */
export function closed<Step extends Span>(spans: readonly Step[]): Step[] {
  const last = spans[spans.length - 1];
  return [...spans, { ...last, from: last.to }];
}

/** Layers stacked from 0, each with one height for each span. */
export function stack(
  timeline: Timeline,
  layers: readonly { readonly heights: readonly number[]; readonly look: Plot.MarkOptions }[],
): Plot.Markish[] {
  const { spans } = timeline;
  let below = spans.map(() => 0);
  return layers.map(({ heights, look }) => {
    const rows = spans.map((span, i) => ({ ...span, y1: below[i], y2: below[i] + heights[i] }));
    below = rows.map((row) => row.y2);
    const ends = { y1: 'y1', y2: 'y2', ...look };
    return suitsBars(timeline)
      ? Plot.rect(rows, { x1: 'from', x2: 'to', insetLeft: 0.5, insetRight: 0.5, ...ends })
      : Plot.areaY(closed(rows), { x: 'from', curve: 'step-after', ...ends });
  });
}
