import type { Chart } from '@coopmac/plot';
import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { download } from '../download.js';
import { theme } from '../session/theme.js';
import { Icon } from './icon.js';
import { useInSight } from './in-sight.js';
import { Messages } from './messages.js';

const NARROWEST_CHART = 240;
/** Milliseconds without a change after which a chart that is out of sight is redrawn. */
const CALM = 300;
/** Milliseconds between two such charts, in which the page can answer the reader. */
const BREATHER = 20;

const deferred = new Set<() => void>();
let timer: number | undefined;

function drawDeferredAfter(delay: number): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const draw = deferred.values().next().value;
    if (!draw) return;
    deferred.delete(draw);
    draw();
    drawDeferredAfter(BREATHER);
  }, delay);
}

/** Redraws at once while in sight. Otherwise it waits for a pause, so that a drag pays only for what can be seen. */
function Drawing({ chart }: { chart: Chart | undefined }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const inSight = useInSight(holder);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      setWidth(Math.max(NARROWEST_CHART, Math.floor(contentRect.width)));
    });
    if (holder.current) observer.observe(holder.current);
    return () => {
      observer.disconnect();
    };
  }, []);

  const look = theme.value;
  const draw = useMemo(() => {
    let svg: SVGSVGElement | undefined;
    return () => {
      if (!chart) holder.current?.replaceChildren();
      if (svg || !chart || width === 0) return;
      svg = chart.render({ width, theme: look, showTitle: false, tooltips: true });
      holder.current?.replaceChildren(svg);
    };
  }, [chart, width, look]);
  useLayoutEffect(() => {
    if (inSight) draw();
    else deferred.add(draw);
    drawDeferredAfter(CALM);
    return () => {
      deferred.delete(draw);
    };
  }, [draw, inSight]);
  return <div class="drawing" ref={holder} />;
}

export interface ChartViewProps {
  /** Names the downloaded file too. */
  readonly name: string;
  readonly title: string;
  readonly chart: ReadonlySignal<Chart | undefined>;
  /** Whether newer numbers are on their way. */
  readonly busy?: boolean;
  /** Whether the numbers on show belong to an earlier scenario. */
  readonly outdated?: boolean;
  readonly warnings?: readonly string[] | undefined;
  /** Stand between the title and the chart. */
  readonly controls?: ComponentChildren;
  /** One sentence on how to read the chart. */
  readonly children: ComponentChildren;
}

export function ChartView({
  name,
  title,
  chart: { value: chart },
  busy = false,
  outdated = false,
  warnings,
  controls,
  children,
}: ChartViewProps): JSX.Element {
  function save(): void {
    if (chart) download(`${name}.svg`, 'image/svg+xml', new XMLSerializer().serializeToString(chart.render()));
  }
  return (
    <figure id={name} class="chart card" aria-busy={busy} data-outdated={outdated}>
      <div class="chart-head">
        <h3>{title}</h3>
        <span class="working">Working…</span>
        <button class="quiet" disabled={!chart} aria-label={`Download the ${name} chart as SVG`} onClick={save}>
          <Icon name="download" /> SVG
        </button>
      </div>
      {controls}
      <Drawing chart={chart} />
      <Messages texts={warnings} />
      <figcaption>{children}</figcaption>
    </figure>
  );
}
