import type { Chart } from '@coopmac/plot';
import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { download } from '../sharing.js';
import { theme } from '../theme.js';
import { Icon } from './icon.js';

const NARROWEST_CHART = 240;

function Drawing({ chart }: { chart: Chart | undefined }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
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
  useLayoutEffect(() => {
    const drawn = chart && width > 0 ? [chart.render({ width, theme: look, showTitle: false, tooltips: true })] : [];
    holder.current?.replaceChildren(...drawn);
  }, [chart, width, look]);
  return <div class="drawing" ref={holder} />;
}

export interface ChartViewProps {
  /** Names the downloaded file too. */
  readonly name: string;
  readonly title: string;
  readonly chart: ReadonlySignal<Chart | undefined>;
  /** Whether newer numbers are on their way. */
  readonly busy?: boolean;
  readonly warnings?: readonly string[] | undefined;
  /** One sentence on how to read the chart. */
  readonly children: ComponentChildren;
}

export function ChartView({
  name,
  title,
  chart: { value: chart },
  busy = false,
  warnings,
  children,
}: ChartViewProps): JSX.Element {
  function save(): void {
    if (chart) download(`${name}.svg`, 'image/svg+xml', new XMLSerializer().serializeToString(chart.render()));
  }
  return (
    <figure id={name} class="chart card" aria-busy={busy}>
      <div class="chart-head">
        <h3>{title}</h3>
        <span class="working">Working…</span>
        <button class="quiet" disabled={!chart} aria-label={`Download the ${name} chart as SVG`} onClick={save}>
          <Icon name="download" /> SVG
        </button>
      </div>
      <Drawing chart={chart} />
      {warnings?.map((warning) => (
        <p class="message">{warning}</p>
      ))}
      <figcaption>{children}</figcaption>
    </figure>
  );
}
