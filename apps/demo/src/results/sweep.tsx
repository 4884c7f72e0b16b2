import { describeField, presentUsers, SCHEMES, setField } from '@coopmac/model';
import { sweepChart } from '@coopmac/plot';
import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ChartView } from '../components/chart-view.js';
import { Field } from '../components/field.js';
import { useInSight } from '../components/in-sight.js';
import { Select } from '../components/select.js';
import { scenario, source } from '../session/state.js';
import { unitOf } from '../units.js';
import { capitalized, fieldWords, inPageWords, rowName } from '../words.js';
import type { SweepRequest, Swept } from '../work/sweeps.js';
import { sweeping } from './lanes.js';
import { isMultiplied, sweepableFields, sweepChoice, usualRange, valuesOf } from './sweep-choice.js';

const LABELS: Partial<Record<string, string>> = { energy: 'Harvest', data: 'Data that arrives' };
const labelOf = (field: string): string => LABELS[field] ?? capitalized(fieldWords(field));

const chosen = computed(() => {
  const { field, range } = sweepChoice.value;
  const fields = sweepableFields(scenario.value);
  if (fields.includes(field) && range?.source === source.value.name) return { fields, field, range };
  const usable = fields.includes(field) ? field : fields[0];
  return { fields, field: usable, range: usualRange(scenario.value, usable) };
});

const request = computed((): SweepRequest => {
  const { field, range } = chosen.value;
  const compare = presentUsers(scenario.value).length === 2 ? SCHEMES : ['optimum', 'spend-at-once', 'fixed-fraction'];
  return { scenario: scenario.value, field, values: valuesOf(field, range), compare };
});

/** The last sweep that ran to its end, which stays on show while the next one runs. */
const finished = signal<{ input: SweepRequest; found: NonNullable<Swept['found']> } | undefined>(undefined);
computed(() => sweeping.state.value.latest).subscribe((latest) => {
  if (latest?.output.found) finished.value = { input: latest.input, found: latest.output.found };
});

const chart = computed(() => {
  if (!finished.value) return undefined;
  const { rows, field, unit } = finished.value.found;
  const named = rows.map((row) => ({ ...row, name: row.name === 'optimum' ? 'Optimum' : rowName(row.name) }));
  return sweepChart(named, { field: labelOf(field), unit });
});

function End({ end }: { end: 'from' | 'to' }): JSX.Element {
  const { field, range } = chosen.value;
  const isFactor = isMultiplied(field);
  function commit(value: number): void {
    // Tried first, so that a refusal appears beside the field.
    setField(scenario.value, field, isFactor ? { factor: value } : value);
    sweepChoice.value = { field, range: { ...range, [end]: value, source: source.value.name } };
  }
  return (
    <Field
      label={capitalized(end)}
      kind={isFactor ? 'gain' : describeField(field).kind}
      unit={isFactor ? { name: '×', size: 1 } : unitOf(scenario.value, field, range[end] || range.to)}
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
  const isUnproven = isCurrent && Boolean(finished.value?.found.warnings.length);
  const doubt = isUnproven ? ['Some points are missing or not proven optimal, so a line may be too low.'] : [];
  const controls = (
    <div class="sweep-controls fields">
      <Select
        label="Setting to vary"
        value={field}
        choices={fields.map((each) => [each, labelOf(each)])}
        onChoose={(next) => (sweepChoice.value = { field: next })}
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
