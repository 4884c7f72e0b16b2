import './laboratory.css';
import { convergenceChart } from '@coopmac/plot';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ChartView } from '../components/chart-view.js';
import { Check } from '../components/check.js';
import { Segments } from '../components/segments.js';
import { Select } from '../components/select.js';
import { SourcePicker } from '../editor/source-picker.js';
import { arrivedCode, dropLinkUnless } from '../session/address.js';
import { keep } from '../session/keeping.js';
import {
  beyondTheMethod,
  changeSetup,
  draft,
  racedScenario,
  replaceCode,
  reviveSetup,
  setup,
  starters,
} from './bench.js';
import { Entrants } from './entrants.js';
import { featureList, isOwn, nameOf } from './entries.js';
import { lastRace, startRace, stopRace } from './racing.js';
import { Verdict } from './verdict.js';
import { Workbench } from './workbench.js';

const TIME_LIMITS = [1, 3, 10, 30];

/** The last race, unless it was run on another scenario. */
const current = computed(() => (lastRace.value?.request.scenario === racedScenario.value ? lastRace.value : undefined));
const measure = computed(() => setup.value.measure);

const chart = computed(() => {
  if (current.value?.optimum === undefined) return undefined;
  const { request, laps, optimum } = current.value;
  const runs = request.entries
    .filter((entry) => entry !== 'Interior point' || measure.value === 'seconds')
    .map(nameOf)
    .map((name) => ({ name, progress: laps.find((lap) => lap.name === name)?.progress ?? [] }));
  return convergenceChart(runs, { optimum, x: measure.value });
});

/** The only way in which the editor's code comes to run: the reader's click, or Ctrl+Enter in the editor. */
function start(): void {
  const entries = starters.value.map(({ entry }) => entry);
  if (entries.length === 0) return;
  const code = entries.some(isOwn) ? draft.value.code : undefined;
  if (code !== undefined) draft.value = { ...draft.value, isForeign: false };
  startRace({ scenario: racedScenario.value, entries, code, timeLimit: setup.value.timeLimit });
}

function Coverage(): JSX.Element | null {
  if (beyondTheMethod.value.length === 0) return null;
  const toggle = (isIdealised: boolean): void => {
    changeSetup({ isIdealised });
  };
  return (
    <div class="message">
      <p>
        The paper’s method is for ideal radios, so it cannot take this scenario’s{' '}
        {featureList(beyondTheMethod.value).replace(/\b(?:a|the) /g, '')}.
      </p>
      <Check checked={setup.value.isIdealised} onToggle={toggle}>
        Race without them, on the same arrivals
      </Check>
    </div>
  );
}

function Controls(): JSX.Element {
  const isRunning = current.value !== undefined && !current.value.isDone;
  return (
    <div class="race-controls">
      <button
        class="primary"
        disabled={!isRunning && starters.value.length === 0}
        onClick={isRunning ? stopRace : start}
      >
        {isRunning ? 'Stop' : 'Check and race'}
      </button>
      <Select
        compact
        label="Time for each entrant"
        value={String(setup.value.timeLimit)}
        choices={TIME_LIMITS.map((seconds) => [String(seconds), `${seconds} s each`])}
        onChoose={(seconds) => {
          changeSetup({ timeLimit: Number(seconds) });
        }}
      />
      <Segments
        compact
        label="Race by"
        value={measure.value}
        choices={[
          ['evaluations', 'By evaluations'],
          ['seconds', 'By time'],
        ]}
        onChoose={(chosen) => {
          changeSetup({ measure: chosen });
        }}
      />
    </div>
  );
}

function Laboratory(): JSX.Element {
  const race = current.value;
  const isOutdated = race?.request.code !== undefined && race.request.code !== draft.value.code;
  const track = useRef<HTMLElement>(null);
  const isRacing = chart.value !== undefined && !race?.isDone;
  useEffect(() => {
    // The chart appears below the entrants, which are often the last thing in sight.
    if (isRacing) track.current?.scrollIntoView();
  }, [isRacing]);
  return (
    <>
      <section class="intro">
        <div>
          <h1>Can your optimizer beat ours?</h1>
          <p>
            The paper’s method shares the channel between the two radios by maximising a concave function. That is the
            job of its outer optimizer. Write your own, and race it against the built-in ones to a proven optimum.
          </p>
        </div>
      </section>
      <Workbench onRun={start} />
      <div class="track">
        <div class="editor card">
          <SourcePicker />
          <section ref={track} aria-label="The race">
            <Controls />
            <Coverage />
            {race && <Verdict race={race} />}
            {isOutdated && <p class="note">The code has changed since this race.</p>}
            <Entrants race={race} />
          </section>
        </div>
        {chart.value && (
          <ChartView name="race" title="How fast does each get there?" chart={chart}>
            Lower is closer to the optimum. An entrant stops once it has proven that it is within a millionth of it.
          </ChartView>
        )}
      </div>
    </>
  );
}

async function open(): Promise<JSX.Element> {
  await Promise.all([keep('code', draft), keep('race', setup, reviveSetup)]);
  arrivedCode.subscribe((code) => {
    if (code === undefined) return;
    replaceCode(code, true);
    arrivedCode.value = undefined;
  });
  draft.subscribe(({ code }) => {
    dropLinkUnless((linked) => linked.code === undefined || linked.code === code);
  });
  racedScenario.subscribe(stopRace);
  return <Laboratory />;
}

/** The page, once the reader's earlier work is back on it. */
export const opened = open();
