import type { JSX } from 'preact';
import { SCENARIO_FILE, ScenarioButton } from '../components/scenario-button.js';
import { racedScenario, setup, starters } from './bench.js';
import { RACE_GAP } from './contest.js';
import { isOwn, USUAL, type Parts } from './entries.js';

export const CODE_FILE = 'my-optimizer.ts';

function commandOf(parts: Parts): string {
  const others = (['approximation', 'inner'] as const).filter((role) => parts[role] !== USUAL[role]);
  return [
    `coopmac parts ${SCENARIO_FILE} --outer ./${CODE_FILE}`,
    ...others.map((role) => `--${role} ${parts[role]}`),
    `--gap ${RACE_GAP.toExponential()} --time-limit ${setup.value.timeLimit}s`,
  ].join(' ');
}

/** The scenario as it is raced, and the commands that race the reader's code on it. */
export function Repeat(): JSX.Element | null {
  const own = starters.value.flatMap(({ entry }) => (typeof entry !== 'string' && isOwn(entry) ? [entry] : []));
  if (own.length === 0) return null;
  return (
    <details class="repeat">
      <summary>Repeat it with the command</summary>
      <p class="note">
        Download the code and <ScenarioButton of={racedScenario.value} />. Engines round differently, so the counts may
        differ a little.
      </p>
      <pre role="region" aria-label="The command" tabIndex={0}>
        {own.map(commandOf).join('\n')}
      </pre>
    </details>
  );
}
