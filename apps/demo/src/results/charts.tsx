import { radioFeatures, total, type NetworkResult, type Network } from '@coopmac/model';
import { namesOf, USER_FIELDS } from '@coopmac/model/internal';
import * as plot from '@coopmac/plot';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { ChartView, type ChartViewProps } from '../components/chart-view.js';
import { hasPackets, isUsed } from '../users.js';
import { inPageWords } from '../words.js';
import { comparing, hasRegions, latest, mapping, solved, solving } from './lanes.js';
import { SweepView } from './sweep.js';

interface ScheduleChart extends Pick<ChartViewProps, 'title' | 'chart'> {
  readonly caption: string;
}

function ofSchedule(
  make: (scenario: Network, result: NetworkResult) => plot.Chart,
  title: string,
  caption: string,
): ScheduleChart {
  const chart = computed((): plot.Chart | undefined => {
    const shown = solved.value;
    // Making a chart replays the schedule, so that too waits until the chart is drawn.
    return shown && { title, render: (options) => make(shown.input, shown.output).render(options) };
  });
  return { title, caption, chart };
}

const CHARTS = {
  departures: ofSchedule(
    plot.departureChart,
    'When does the data leave?',
    'Data cannot leave before it arrives, so the solid line stays under the staircase and the shading is the queue.',
  ),
  modes: ofSchedule(
    plot.modeChart,
    'Who is awake, and when?',
    'Each slot is shared out among modes. Where being awake costs power, the radios send in bursts and sleep between them.',
  ),
  'energy-account': ofSchedule(
    plot.energyAccountChart,
    'Where did the energy go?',
    'The bars add up to all that a user had. Only the first carries data.',
  ),
  'data-account': ofSchedule(
    plot.dataAccountChart,
    'Where did the data go?',
    'Data expires at its deadline, and overflows where the buffer is full.',
  ),
  energy: ofSchedule(
    plot.energyChart,
    'When is the energy spent?',
    'Steady spending carries the most bits, so the solid line runs as straight as the harvests let it.',
  ),
  battery: ofSchedule(
    plot.batteryChart,
    'How full are the batteries?',
    'This is the level at the end of each slot. A harvest that does not fit is spilled.',
  ),
  power: ofSchedule(
    plot.powerChart,
    'Where does the power go?',
    'Where radios cooperate, own power tells the partner a message, and common power beams it on from both at once.',
  ),
  prices: ofSchedule(
    plot.priceChart,
    'Where would one more joule help most?',
    'The higher a line, the more bits are gained by one more joule, or one more bit, that arrives at that time. A line has a gap where only a limit on that gain is known.',
  ),
};

// Apart from their lanes' states, so that a change of `busy` alone redraws nothing.
const found = computed(() => mapping.state.value.latest?.output);
const compared = computed(() => comparing.state.value.latest?.output);

const isMapped = computed(() => !mapping.state.value.outdated);

let drawnRegions: plot.Chart | undefined;

/** The dot waits for the outlines that it belongs to, which also saves a drawing in each edit. */
const regions = computed(() => {
  if (!isMapped.value) return drawnRegions;
  const totals = solved.value?.output.users.map((user) => total(user.bits));
  const current = totals?.length === 2 ? ([totals[0], totals[1]] as const) : undefined;
  return (drawnRegions = found.value && plot.regionChart(found.value.outlines, { current }));
});

const baselines = computed(() => {
  const bars = compared.value?.rows.map(({ label, objective }) => ({ name: label, objective }));
  return bars && plot.comparisonChart(bars);
});

/** A study's state for its chart. A failure takes the place of its warnings. */
function stateOf(lane: typeof mapping | typeof comparing): Pick<ChartViewProps, 'busy' | 'outdated' | 'warnings'> {
  const { busy, outdated, problems, latest: last } = lane.state.value;
  return { busy, outdated, warnings: problems?.map(({ message }) => inPageWords(message)) ?? last?.output.warnings };
}

function ScheduleView({ name }: { name: keyof typeof CHARTS }): JSX.Element {
  const { busy, outdated } = solving.state.value;
  const { title, chart, caption } = CHARTS[name];
  return (
    <ChartView name={name} title={title} chart={chart} busy={busy} outdated={outdated}>
      {caption}
    </ChartView>
  );
}

/** A chart appears only where it has something to say, so the paper's radios have the fewest. */
export function Charts(): JSX.Element {
  const { input, output } = solved.value ?? {};
  const features = input ? radioFeatures(input) : [];
  const hasBattery = input?.users.some(({ battery }) => battery !== undefined);
  const groups = namesOf(USER_FIELDS)
    .filter(
      (name) =>
        input && USER_FIELDS[name].accounts && !USER_FIELDS[name].accounts.includes('initial') && isUsed(input, name),
    )
    .map((name) => USER_FIELDS[name].group);
  const [losesData, losesEnergy] = [groups.includes('Queue'), groups.some((group) => group !== 'Queue')];
  // A sweep still shows at which values a node lives.
  if (latest.value?.output.death)
    return (
      <div class="charts">
        <SweepView key="sweep" />
      </div>
    );
  return (
    <div class="charts">
      <ScheduleView name="departures" />
      {(output?.phases ?? features.includes('circuitPower')) && <ScheduleView name="modes" />}
      {losesEnergy && <ScheduleView name="energy-account" />}
      {losesData && <ScheduleView name="data-account" />}
      <div class="pair">
        {(!input || hasRegions(input)) && (
          <ChartView name="regions" title="What can the two deliver?" chart={regions} {...stateOf(mapping)}>
            Every pair of totals under a line is possible, and the weights choose the dot along its edge.
          </ChartView>
        )}
        <ChartView name="baselines" title="How do the alternatives fare?" chart={baselines} {...stateOf(comparing)}>
          The same harvests under other rules. Backlogged users always have data, and a policy cannot see the future.
        </ChartView>
      </div>
      <SweepView key="sweep" />
      <ScheduleView name="energy" />
      {hasBattery && <ScheduleView name="battery" />}
      {!(input && hasPackets(input)) && <ScheduleView name="power" />}
      <ScheduleView name="prices" />
    </div>
  );
}
