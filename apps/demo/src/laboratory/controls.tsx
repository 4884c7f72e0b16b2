import { scaCovers } from '@coopmac/sca';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { Check } from '../components/check.js';
import { Segments } from '../components/segments.js';
import { Select } from '../components/select.js';
import { scenario } from '../session/state.js';
import { changeSetup, raced, setup, starters, usesChannel } from './bench.js';
import { isOwn } from './entries.js';
import { channel, optimizer, takeCode } from './programs.js';
import { lastRace, startRace, stopRace } from './racing.js';

const TIME_LIMITS = [1, 3, 10, 30];

/** The last race, unless it was run on another scenario or with other physics. */
export const current = computed(() => {
  const request = lastRace.value?.request;
  const isSame = request?.scenario === scenario.value && (request.channel !== undefined) === usesChannel.value;
  return (isSame && lastRace.value) || undefined;
});

/** The only way in which the editor's code comes to run: the reader's click, or Ctrl+Enter in the editor. */
export function start(): void {
  const entries = starters.value.map(({ entry }) => entry);
  if (entries.length === 0) return;
  startRace({
    scenario: scenario.value,
    entries,
    code: entries.some(isOwn) ? takeCode(optimizer) : undefined,
    channel: usesChannel.value ? takeCode(channel) : undefined,
    timeLimit: setup.value.timeLimit,
  });
}

/** Which physics the race is on, and what the optimizers then search. */
export function Ground(): JSX.Element {
  const toggle = (isUsed: boolean): void => {
    changeSetup({ usesChannel: isUsed });
  };
  return (
    <div class="ground">
      <Check checked={usesChannel.value} onToggle={toggle}>
        Race on my channel
      </Check>
      {!scaCovers(raced.value) && (
        <p class="note">This is beyond the paper’s method, so each optimizer searches the prices of energy and data.</p>
      )}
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
