import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { Check } from '../components/check.js';
import { Segments } from '../components/segments.js';
import { Select } from '../components/select.js';
import { beyondTheMethod, changeSetup, draft, racedScenario, setup, starters } from './bench.js';
import { featureList, isOwn } from './entries.js';
import { lastRace, startRace, stopRace } from './racing.js';

const TIME_LIMITS = [1, 3, 10, 30];

/** The last race, unless it was run on another scenario. */
export const current = computed(() =>
  lastRace.value?.request.scenario === racedScenario.value ? lastRace.value : undefined,
);

/** The only way in which the editor's code comes to run: the reader's click, or Ctrl+Enter in the editor. */
export function start(): void {
  const entries = starters.value.map(({ entry }) => entry);
  if (entries.length === 0) return;
  const code = entries.some(isOwn) ? draft.value.code : undefined;
  if (code !== undefined && draft.value.isForeign) draft.value = { code, isTyped: true };
  startRace({ scenario: racedScenario.value, entries, code, timeLimit: setup.value.timeLimit });
}

/** Says beforehand what the paper's method lacks for this scenario, and offers a way round. */
export function Coverage(): JSX.Element | null {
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

export function Controls(): JSX.Element {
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
        value={setup.value.measure}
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
