import './laboratory.css';
import { convergenceChart } from '@coopmac/plot';
import { batch, computed, effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ChartView } from '../components/chart-view.js';
import { SourcePicker } from '../editor/source-picker.js';
import { arrivedCode, dropLinkUnless } from '../session/address.js';
import { changeSetup, field, keptSetup, raced, setup, usesChannel } from './bench.js';
import { Controls, current, Ground, start } from './controls.js';
import { Entrants } from './entrants.js';
import { countsEvaluations, nameOf } from './entries.js';
import { channel, optimizer, replaceCode, type Program } from './programs.js';
import { stopRace } from './racing.js';
import { Repeat } from './repeat.js';
import { Verdict } from './verdict.js';
import { Workbench } from './workbench.js';

const measure = computed(() => setup.value.measure);

const chart = computed(() => {
  if (current.value?.optimum === undefined) return undefined;
  const { request, laps, optimum } = current.value;
  const runs = request.entries
    .filter((entry) => countsEvaluations(entry) || measure.value === 'seconds')
    .map(nameOf)
    .map((name) => ({
      name,
      pen: field.value.findIndex((entrant) => entrant.name === name),
      progress: laps.find((lap) => lap.name === name)?.progress ?? [],
    }));
  return convergenceChart(runs, { optimum, x: measure.value });
});

const isChanged = (code: string | undefined, { draft }: Program): boolean =>
  code !== undefined && code !== draft.value.code;

function Laboratory(): JSX.Element {
  const race = current.value;
  const isOutdated = isChanged(race?.request.code, optimizer) || isChanged(race?.request.channel, channel);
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
            An outer optimizer finds the best schedule by maximising a concave function. Write your own, and race it to
            a proven optimum: on the paper’s radios, on real ones, or on a channel of your own.
          </p>
        </div>
      </section>
      <Workbench onRun={start} />
      <div class="track">
        <div class="editor card">
          <SourcePicker />
          <section ref={track} aria-label="The race">
            <Controls />
            <Ground />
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
  await Promise.all([optimizer.kept.start(), channel.kept.start(), keptSetup.start()]);
  arrivedCode.subscribe((arrived) => {
    if (arrived.code === undefined) return;
    batch(() => {
      replaceCode(optimizer, arrived.code ?? '', true);
      if (arrived.channel !== undefined) replaceCode(channel, arrived.channel, true);
      changeSetup({ usesChannel: arrived.channel !== undefined });
    });
    arrivedCode.value = {};
  });
  effect(() => {
    const [code, physics] = [optimizer.draft.value.code, usesChannel.value ? channel.draft.value.code : undefined];
    dropLinkUnless((linked) => linked.code === undefined || (linked.code === code && linked.channel === physics));
  });
  raced.subscribe(stopRace);
  return <Laboratory />;
}

/** The page, once the reader's earlier work is back on it. */
export const opened = open();
