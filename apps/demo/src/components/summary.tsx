import { scheduleToCsv } from '@coopmac/io';
import { total, type Result, type Scenario } from '@coopmac/model';
import { displayUnit } from '@coopmac/plot';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatBits } from '../format.js';
import { comparing, solved, solving } from '../results.js';
import { copyLink, download } from '../sharing.js';
import { messageOf, scenario } from '../state.js';
import { Gap } from './gap.js';
import { Icon } from './icon.js';

function Objective({ shown, id }: { shown: { input: Scenario; output: Result }; id?: string }): JSX.Element {
  const { digits, unit } = formatBits(shown.output.objective);
  const weighted = shown.input.weights.some((weight) => weight !== 1);
  return (
    <span id={id}>
      {digits} <small>{weighted ? `${unit}, weighted` : unit}</small>
    </span>
  );
}

function Shares({ result }: { result: Result }): JSX.Element {
  return (
    <dd class="shares">
      {result.users.map((user, k) => {
        const bits = total(user.bits);
        const { name, size } = displayUnit(bits, 'bit');
        return (
          <span class={`user-${k + 1}`}>
            <b>User {k + 1}</b> {+(bits / size).toPrecision(3)} {name}
          </span>
        );
      })}
    </dd>
  );
}

function CooperationGain(): JSX.Element {
  const { latest, outdated } = comparing.state.value;
  const [together, alone] = (['cooperative', 'independent'] as const).map(
    (scheme) => latest?.output.rows.find((row) => row.scheme === scheme)?.objective,
  );
  const percent = together !== undefined && alone ? Math.round(1000 * (together / alone - 1)) / 10 : undefined;
  return (
    <div data-outdated={outdated}>
      <dt>Cooperation gains</dt>
      <dd class="figure">
        {percent === undefined ? '–' : `${percent < 0 ? '−' : '+'}${Math.abs(percent).toFixed(1)}%`}
      </dd>
      <dd>over radios that send alone</dd>
    </div>
  );
}

function Actions(): JSX.Element {
  const [outcome, setOutcome] = useState('');
  const shown = solved.value;
  useEffect(() => {
    setOutcome('');
  }, [scenario.value]);
  const files: [label: string, name: string, type: string, content: (() => string) | undefined][] = [
    ['Scenario', 'scenario.json', 'application/json', () => JSON.stringify(scenario.value)],
    ['Schedule', 'schedule.csv', 'text/csv', shown && (() => scheduleToCsv(shown.input, shown.output))],
    ['Proof', 'result.json', 'application/json', shown && (() => JSON.stringify(shown.output))],
  ];
  return (
    <div class="actions">
      {files.map(([label, name, type, content]) => (
        <button
          class="quiet"
          title={`Download ${name}`}
          disabled={!content}
          onClick={() => {
            if (content) download(name, type, content());
          }}
        >
          <Icon name="download" /> {label}
        </button>
      ))}
      <button
        class="quiet"
        title="Copy a link to this scenario"
        onClick={() => void copyLink().catch(messageOf).then(setOutcome)}
      >
        <Icon name="link" /> Link
      </button>
      <span role="status">{outcome}</span>
    </div>
  );
}

/** The optimum in three numbers, and the ways to take it away. */
export function Summary(): JSX.Element {
  const { outdated, problems } = solving.state.value;
  const shown = solved.value;
  const output = shown?.output;
  const proven = output?.status === 'optimal';
  return (
    <section class="summary card" aria-label="Result">
      <dl>
        <div data-outdated={outdated}>
          <dt>{output && !proven ? 'The best schedule found delivers' : 'The best schedule delivers'}</dt>
          <dd class="figure" aria-live="polite">
            {shown ? <Objective id="objective" shown={shown} /> : '–'}
          </dd>
          {output && <Shares result={output} />}
        </div>
        <CooperationGain />
        <div data-outdated={outdated}>
          <dt>Proven gap {output && <span class={proven ? 'badge good' : 'badge'}>{output.status}</span>}</dt>
          <dd class="figure">{output ? <Gap value={output.relativeGap} /> : '–'}</dd>
          <dd>the most that any schedule could add</dd>
        </div>
      </dl>
      {output?.warnings.map((warning) => (
        <p class="message">{warning}</p>
      ))}
      {problems?.map(({ message }) => (
        <p class="message error" role="alert">
          {message}
        </p>
      ))}
      <Actions />
    </section>
  );
}

/** On a phone the charts lie below the editor, so this keeps the answer in sight during a drag. */
export function Ticker(): JSX.Element | null {
  const shown = solved.value;
  if (!shown) return null;
  return (
    <p class="ticker" aria-hidden="true">
      The best schedule delivers{' '}
      <b>
        <Objective shown={shown} />
      </b>
    </p>
  );
}
