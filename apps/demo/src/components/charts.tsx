import { mapPair, total, type Result, type Scenario } from '@coopmac/model';
import {
  comparisonChart,
  departureChart,
  energyChart,
  powerChart,
  priceChart,
  regionChart,
  type Chart,
} from '@coopmac/plot';
import { computed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { comparing, mapping, solved, solving } from '../results.js';
import { ChartView, type ChartViewProps } from './chart-view.js';

const ROW_NAMES: Partial<Record<string, string>> = {
  optimum: 'This optimum',
  cooperative: 'With cooperation',
  backlogged: 'Cooperative, endless data',
  independent: 'No cooperation',
  'time-division': 'Taking turns',
  'spend-at-once': 'Online: spend at once',
  'fixed-fraction': 'Online: spend a fixed share',
  'receding-horizon': 'Online: re-plan each slot',
};

const ofSchedule = (make: (scenario: Scenario, result: Result) => Chart): ReadonlySignal<Chart | undefined> =>
  computed(() => solved.value && make(solved.value.input, solved.value.output));

const departures = ofSchedule(departureChart);
const energy = ofSchedule(energyChart);
const power = ofSchedule(powerChart);
const prices = ofSchedule(priceChart);

// Apart from their lanes' states, so that a change of `busy` alone redraws nothing.
const found = computed(() => mapping.state.value.latest?.output);
const compared = computed(() => comparing.state.value.latest?.output);

const regions = computed(() => {
  const current = solved.value && mapPair(solved.value.output.users, (user) => total(user.bits));
  return found.value && regionChart(found.value.outlines, { current });
});

const baselines = computed(() => {
  const bars = compared.value?.rows.map(({ name, objective }) => ({ name: ROW_NAMES[name] ?? name, objective }));
  return bars && comparisonChart(bars);
});

/** A study's state for its chart. A failure takes the place of its warnings. */
function stateOf(lane: typeof mapping | typeof comparing): Pick<ChartViewProps, 'busy' | 'outdated' | 'warnings'> {
  const { busy, outdated, problems, latest } = lane.state.value;
  return { busy, outdated, warnings: problems?.map((problem) => problem.message) ?? latest?.output.warnings };
}

export function Charts(): JSX.Element {
  const { busy, outdated } = solving.state.value;
  return (
    <div class="charts">
      <ChartView name="departures" title="When does the data leave?" chart={departures} busy={busy} outdated={outdated}>
        Data cannot leave before it arrives, so the solid line stays under the staircase and the shading is the queue.
      </ChartView>
      <ChartView name="regions" title="What can the two deliver?" chart={regions} {...stateOf(mapping)}>
        Every pair of totals under a line is possible, and the weights choose the dot along its edge.
      </ChartView>
      <ChartView name="baselines" title="How do other strategies fare?" chart={baselines} {...stateOf(comparing)}>
        Each bar has the same harvests under other rules, and the online ones must decide without seeing the future.
      </ChartView>
      <ChartView name="energy" title="When is the energy spent?" chart={energy} busy={busy} outdated={outdated}>
        Steady spending carries the most bits, so the solid line runs as straight as the harvests let it.
      </ChartView>
      <ChartView name="power" title="Where does the power go?" chart={power} busy={busy} outdated={outdated}>
        Own power tells the partner a message, and common power sends it on to the receiver from both radios at once.
      </ChartView>
      <ChartView
        name="prices"
        title="Where would one more joule help most?"
        chart={prices}
        busy={busy}
        outdated={outdated}
      >
        The higher a line, the more bits are gained by one more joule, or one more bit, that arrives at that time.
      </ChartView>
    </div>
  );
}
