import type { JSX } from 'preact';
import { SCENARIO_FILE, ScenarioButton } from '../components/scenario-button.js';
import { scenario } from '../session/state.js';
import { setup, starters, usesChannel } from './bench.js';
import { RACE_GAP } from './contest.js';
import { isOwn, USUAL, type Parts } from './entries.js';
import { channel, optimizer } from './programs.js';

const input = (): string => SCENARIO_FILE + (usesChannel.value ? ` --channel ./${channel.file}` : '');

function commandOf(parts: Parts): string {
  const others = (['approximation', 'inner'] as const).filter((role) => parts[role] !== USUAL[role]);
  return [
    `coopmac parts ${input()} --outer ./${optimizer.file}`,
    ...others.map((role) => `--${role} ${parts[role]}`),
    `--gap ${RACE_GAP.toExponential()} --time-limit ${setup.value.timeLimit}s`,
  ].join(' ');
}

/** The scenario as it is raced, and the commands that race the reader's code on it. */
export function Repeat(): JSX.Element | null {
  const own = starters.value.flatMap(({ entry }) => (typeof entry !== 'string' && isOwn(entry) ? [entry] : []));
  const commands = [...own.map(commandOf), ...(usesChannel.value ? [`coopmac solve ${input()}`] : [])];
  if (commands.length === 0) return null;
  return (
    <details class="repeat">
      <summary>Repeat it with the command</summary>
      <div class="advice">
        <p class="note">
          Download your code and this scenario. Engines round differently, so the counts may differ a little.
        </p>
        <ScenarioButton of={scenario.value} />
      </div>
      <pre role="region" aria-label="The command" tabIndex={0}>
        {commands.join('\n')}
      </pre>
    </details>
  );
}
