import { describeField, setField, type Network, type QuantityKind } from '@coopmac/model';
import { sweepChart } from '@coopmac/plot';
import type { SweepRow } from '@coopmac/study';
import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ChartView } from '../components/chart-view.js';
import { Field } from '../components/field.js';
import { useInSight } from '../components/in-sight.js';
import { Select } from '../components/select.js';
import { typed } from '../format.js';
import { chooseSweep, scenario, unitOf, work, type Range } from '../session/state.js';
import { isDecibels, numberIn, voltsOf } from '../units.js';
import { capitalized, fieldWords, inPageWords, listed, rowName, schemesOf } from '../words.js';
import type { SweepRequest, Swept } from '../work/sweeps.js';
import { rescuing, sweeping } from './lanes.js';
import { isMultiplied, sweepableFields, usualRange, valuesOf } from './sweep-choice.js';

const LABELS: Partial<Record<string, string>> = { energy: 'Harvest', data: 'Data that arrives' };
const labelOf = (field: string): string => LABELS[field] ?? capitalized(fieldWords(field));

const choice = computed(() => work.value.sweep);

/** Where a node dies, the range reaches beyond the battery or the panel that saves it. */
function livelyRange(field: string): Range {
  const usual = usualRange(scenario.value, field);
  const { input, output } = rescuing.state.value.latest ?? {};
  const isKnown = input?.network === scenario.value && (field === 'battery' || field === 'energy');
  const least = (isKnown && output?.[field]) || 0;
  return { ...usual, to: Math.max(usual.to, Number((2 * least).toPrecision(1))) };
}

const chosen = computed(() => {
  const fields = sweepableFields(scenario.value);
  const { field, range } = choice.value && fields.includes(choice.value.field) ? choice.value : { field: fields[0] };
  return { fields, field, range: range ?? livelyRange(field) };
});

/** What the ends and the axis are in. A factor is a gain, and so may be in decibels. */
function measureOf(field: string): {
  kind: QuantityKind | undefined;
  unit: string;
  unitKey: string;
  volts?: number | undefined;
} {
  const unitKey = `sweep.${field}`;
  if (isMultiplied(field)) return { kind: 'gain', unit: work.value.units?.[unitKey] ?? '', unitKey };
  return {
    kind: describeField(field).kind,
    unit: unitOf(field, unitKey),
    unitKey,
    volts: voltsOf(scenario.value, field),
  };
}

const unit = computed(() => measureOf(chosen.value.field).unit);

function linesOf(network: Network): readonly string[] {
  const { users, channel } = network;
  if (channel) return ['optimum'];
  if (users.length === 1) return ['optimum', 'spend-at-once', 'fixed-fraction'];
  return schemesOf(network);
}

const request = computed((): SweepRequest => {
  const { field, range } = chosen.value;
  const compare = linesOf(scenario.value);
  return { scenario: scenario.value, field, values: valuesOf(field, range, isDecibels(unit.value)), compare };
});

/** The last sweep that ran to its end, which stays on show while the next one runs. */
const finished = signal<{ input: SweepRequest; rows: NonNullable<Swept['rows']>; unit: string } | undefined>(undefined);
computed(() => sweeping.state.value.latest).subscribe((latest) => {
  const rows = latest?.output.rows;
  if (rows) finished.value = { input: latest.input, rows, unit: measureOf(latest.input.field).unit };
});

/** A value in SI units as the chart shows it. */
function placeOf(value: number, { input, unit }: NonNullable<typeof finished.value>): number {
  return numberIn(value, unit, measureOf(input.field).kind, voltsOf(input.scenario, input.field));
}

const chart = computed(() => {
  const shown = finished.value;
  if (!shown?.rows.some(({ mean }) => mean !== null)) return undefined;
  const rows = shown.rows
    .map((row) => ({
      ...row,
      name: row.name === 'optimum' ? 'Optimum' : rowName(shown.input.scenario, row.name),
      value: placeOf(Number(row.value), shown),
    }))
    .filter(({ value }) => Number.isFinite(value));
  const label = labelOf(shown.input.field);
  const scale = isDecibels(shown.unit) ? 'linear' : undefined;
  const title = `Throughput against ${label.toLowerCase()}`;
  return sweepChart(rows, { field: `${label} (${shown.unit || 'factor'})`, scale, title });
});

function doubtsOf(shown: NonNullable<typeof finished.value>): string[] {
  const placesOf = (rows: readonly SweepRow[]): string =>
    `${listed(new Set(rows.map(({ value }) => typed(placeOf(Number(value), shown)))))} ${shown.unit || '×'}`;
  const dead = shown.rows.filter((row) => row.dead > 0);
  const failed = shown.rows.filter((row) => row.failed > 0);
  return [
    dead.length > 0 && `A node dies at ${placesOf(dead)}, even if it never sends.`,
    failed.length > 0 && `There is no point at ${placesOf(failed)}. ${inPageWords(failed[0].reason ?? '')}`,
    shown.rows.some((row) => row.approximate > 0) && 'Some points are not proven optimal, so a line may be too low.',
  ].filter((doubt) => doubt !== false);
}

function End({ end }: { end: 'from' | 'to' }): JSX.Element {
  const { field, range } = chosen.value;
  const isFactor = isMultiplied(field);
  function commit(value: number): void {
    // Tried first, so that a refusal appears beside the field.
    setField(scenario.value, field, isFactor ? { factor: value } : value);
    chooseSweep({ field, range: { ...range, [end]: value } });
  }
  return (
    <Field
      {...measureOf(field)}
      label={isFactor ? `${capitalized(end)} (factor)` : capitalized(end)}
      value={range[end]}
      onCommit={commit}
    />
  );
}

/** The optimum against one setting. It takes dozens of solves, so it runs only while it is in sight. */
export function SweepView(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const inSight = useInSight(holder);
  const wanted = request.value;
  const isCurrent = finished.value?.input === wanted;
  useEffect(() => {
    if (isCurrent) return;
    if (inSight) sweeping.run(wanted);
    else sweeping.stop();
  }, [inSight, wanted]);

  const { busy, latest, problems } = sweeping.state.value;
  const { fields, field } = chosen.value;
  const doubt = isCurrent && finished.value ? doubtsOf(finished.value) : [];
  const controls = (
    <div class="sweep-controls fields">
      <Select
        label="Setting to vary"
        value={field}
        choices={fields.map((each) => [each, labelOf(each)])}
        onChoose={(next) => {
          chooseSweep({ field: next });
        }}
      />
      <End end="from" />
      <End end="to" />
      <progress
        aria-label="Solves done"
        max={latest?.output.total}
        value={latest?.input === wanted ? latest.output.done : 0}
      />
    </div>
  );
  return (
    <div ref={holder} class="sweep">
      <ChartView
        name="sweep"
        title="What if one setting were different?"
        chart={chart}
        busy={busy}
        outdated={!isCurrent}
        controls={controls}
        warnings={problems?.map(({ message }) => inPageWords(message)) ?? doubt}
      >
        Each point is a solve of its own, with the setting changed for every user. Where a line flattens, more buys
        nothing.
      </ChartView>
    </div>
  );
}
