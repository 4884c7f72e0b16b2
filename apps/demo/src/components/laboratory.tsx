import { innerSolvers, outerOptimizers } from '@coopmac/decomp';
import type { StopReason } from '@coopmac/model';
import { convergenceChart } from '@coopmac/plot';
import { approximations } from '@coopmac/sca';
import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { formatSeconds } from '../format.js';
import { scenario } from '../state.js';
import { createLane } from '../work/lane.js';
import type { Entrant, Lap } from '../work/race.js';
import { ChartView } from './chart-view.js';
import { Gap } from './gap.js';
import { Icon } from './icon.js';
import { Select, type Choice } from './select.js';

/** Seconds for each entrant. */
const TIME_LIMIT = 3;
/** As many as the chart has colours. */
const MOST_ENTRANTS = 6;

const METHODS: Choice<Entrant['method']>[] = [
  ['interior', 'Interior point'],
  ['sca', 'Your parts'],
  ['published', 'As published'],
];
const WHOLE_METHODS = {
  interior: 'The fast solver behind the rest of this page.',
  published: 'The paper’s own tangent, water-filling and coordinate search.',
};
const PARTS = [
  { part: 'approximation', label: 'Approximation', names: Object.keys(approximations) },
  { part: 'inner', label: 'Inner solver', names: Object.keys(innerSolvers) },
  { part: 'outer', label: 'Outer optimizer', names: Object.keys(outerOptimizers) },
] as const;
const ENDINGS: Record<StopReason, string> = {
  converged: 'Converged',
  stalled: 'Stalled',
  'time-limit': 'Out of time',
  'iteration-limit': 'Out of iterations',
  cancelled: 'Cancelled',
};

const usual: Entrant = {
  method: 'sca',
  approximation: PARTS[0].names[0],
  inner: PARTS[1].names[0],
  outer: PARTS[2].names[0],
};
const entrants = signal<readonly Entrant[]>([
  { ...usual, method: 'interior' },
  usual,
  { ...usual, outer: PARTS[2].names[1] },
  { ...usual, method: 'published' },
]);
const xAxis = signal<'seconds' | 'iteration'>('seconds');
const racing = createLane('race');

/** The last race, unless it was run on another scenario. */
const current = computed(() => {
  const { latest } = racing.state.value;
  return latest?.input.scenario === scenario.value ? latest : undefined;
});

scenario.subscribe(() => {
  racing.stop();
});

function nameOf({ method, approximation, inner, outer }: Entrant): string {
  return method === 'sca' ? `${approximation}, ${inner}, ${outer}` : (new Map(METHODS).get(method) ?? method);
}

const chart = computed(() => {
  if (!current.value) return undefined;
  const { input, output } = current.value;
  const runs = input.entrants.map((entrant, i) => ({
    name: nameOf(entrant),
    progress: output.laps.at(i)?.progress ?? [],
  }));
  return convergenceChart(runs, { optimum: output.optimum, x: xAxis.value });
});

function Outcome({ lap: { finish, refusal }, optimum }: { lap: Lap; optimum: number }): JSX.Element {
  if (refusal) return <p class="message error">{refusal}</p>;
  if (!finish) return <p class="outcome">{racing.state.value.busy ? 'Running…' : 'Stopped.'}</p>;
  const { status, stop, objective, iterations, seconds, warnings } = finish;
  const shortfall =
    status === 'optimal' || optimum === 0 ? null : (
      <>
        , at a distance of <Gap value={1 - objective / optimum} />
      </>
    );
  return (
    <p class="outcome">
      <span class={status === 'optimal' ? 'badge good' : 'badge'}>{status}</span> {ENDINGS[stop]} after{' '}
      {iterations === 1 ? '1 iteration' : `${iterations} iterations`} and {formatSeconds(seconds)}
      {shortfall}. {warnings.join(' ')}
    </p>
  );
}

function EntrantRow({ entrant, place }: { entrant: Entrant; place: number }): JSX.Element {
  const { input, output } = current.value ?? {};
  const raced = input?.entrants.indexOf(entrant) ?? -1;
  const lap = raced < 0 ? undefined : output?.laps.at(raced);
  const change = (fields: Partial<Entrant>): void => {
    entrants.value = entrants.value.with(place, { ...entrant, ...fields });
  };
  return (
    <li class="entrant">
      <Select
        label={`Method ${place + 1}`}
        value={entrant.method}
        choices={METHODS}
        onChoose={(method) => {
          change({ method });
        }}
      />
      {entrant.method === 'sca' ? (
        PARTS.map(({ part, label, names }) => (
          <Select
            label={label}
            value={entrant[part]}
            choices={names.map((name) => [name, name])}
            onChoose={(name) => {
              change({ [part]: name });
            }}
          />
        ))
      ) : (
        <p class="note">{WHOLE_METHODS[entrant.method]}</p>
      )}
      <button
        class="quiet remove"
        aria-label={`Remove method ${place + 1}`}
        disabled={entrants.value.length === 1}
        onClick={() => (entrants.value = entrants.value.toSpliced(place, 1))}
      >
        <Icon name="remove" />
      </button>
      {lap && output && <Outcome lap={lap} optimum={output.optimum} />}
    </li>
  );
}

/** Builds solvers from parts, and races them on the scenario. */
export function Laboratory(): JSX.Element {
  const { busy, problems } = racing.state.value;
  const started = chart.value !== undefined;
  useEffect(() => {
    // The chart appears below the button, which is often the last thing in sight.
    if (started) document.getElementById('race')?.scrollIntoView({ block: 'nearest' });
  }, [started]);
  function startOrStop(): void {
    if (busy) racing.stop();
    else racing.run({ scenario: scenario.value, entrants: entrants.value, timeLimit: TIME_LIMIT });
  }
  return (
    <section id="laboratory" class="laboratory card" aria-labelledby="laboratory-title">
      <h2 id="laboratory-title">Laboratory</h2>
      <p class="note">
        The paper’s method has three parts that can be swapped: an approximation of the channel, an inner solver for
        each user, and an outer optimizer that shares the channel between them. Race your combinations on this scenario,
        for up to {TIME_LIMIT} seconds each.
      </p>
      <ol>
        {entrants.value.map((entrant, place) => (
          <EntrantRow entrant={entrant} place={place} />
        ))}
      </ol>
      <div class="laboratory-actions">
        <button class="primary" onClick={startOrStop}>
          {busy ? 'Stop' : 'Start the race'}
        </button>
        <button
          disabled={entrants.value.length >= MOST_ENTRANTS}
          onClick={() => (entrants.value = [...entrants.value, { ...usual }])}
        >
          <Icon name="add" /> Add a method
        </button>
        {chart.value && (
          <Select
            compact
            label="Race by"
            value={xAxis.value}
            choices={[
              ['seconds', 'By time'],
              ['iteration', 'By iteration'],
            ]}
            onChoose={(axis) => (xAxis.value = axis)}
          />
        )}
      </div>
      {problems?.map(({ message }) => (
        <p class="message error" role="alert">
          {message}
        </p>
      ))}
      {chart.value && (
        <ChartView name="race" title="How fast does each get there?" chart={chart}>
          Lower is closer to the optimum, so the best method is the one whose line drops first and furthest.
        </ChartView>
      )}
    </section>
  );
}
