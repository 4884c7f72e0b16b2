import './laboratory.css';
import { convergenceChart } from '@coopmac/plot';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ChartView } from '../components/chart-view.js';
import { SourcePicker } from '../editor/source-picker.js';
import { arrivedCode, dropLinkUnless } from '../session/address.js';
import { draft, field, keptCode, keptSetup, racedScenario, replaceCode, setup } from './bench.js';
import { Controls, Coverage, current, start } from './controls.js';
import { Entrants } from './entrants.js';
import { nameOf } from './entries.js';
import { stopRace } from './racing.js';
import { Repeat } from './repeat.js';
import { Verdict } from './verdict.js';
import { Workbench } from './workbench.js';

const measure = computed(() => setup.value.measure);

const chart = computed(() => {
  if (current.value?.optimum === undefined) return undefined;
  const { request, laps, optimum } = current.value;
  const runs = request.entries
    .filter((entry) => entry !== 'Interior point' || measure.value === 'seconds')
    .map(nameOf)
    .map((name) => ({
      name,
      pen: field.value.findIndex((entrant) => entrant.name === name),
      progress: laps.find((lap) => lap.name === name)?.progress ?? [],
    }));
  return convergenceChart(runs, { optimum, x: measure.value });
});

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
            <Repeat />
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
  await Promise.all([keptCode.start(), keptSetup.start()]);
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
