import { scheduleToCsv } from '@coopmac/io';
import { presentUsers, total, type Result, type Scenario } from '@coopmac/model';
import type { JSX } from 'preact';
import { Gap } from '../components/gap.js';
import { Icon } from '../components/icon.js';
import { LinkButton } from '../components/link-button.js';
import { Messages } from '../components/messages.js';
import { download } from '../download.js';
import { formatAmount, formatBits } from '../format.js';
import { scenario } from '../session/state.js';
import { inPageWords } from '../words.js';
import { CooperationGain, SchemeAdvice } from './cooperation.js';
import { solved, solving } from './lanes.js';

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
      {result.users.map((user, k) => (
        <span class={`user-${k + 1}`}>
          <b>User {k + 1}</b> {formatAmount(total(user.bits), 'bit')}
        </span>
      ))}
    </dd>
  );
}

function Actions(): JSX.Element {
  const shown = solved.value;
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
          title={`Download the ${label.toLowerCase()}`}
          disabled={!content}
          onClick={() => {
            if (content) download(name, type, content());
          }}
        >
          <Icon name="download" /> {label}
        </button>
      ))}
      <LinkButton />
    </div>
  );
}

/** The optimum in three numbers, and the ways to take it away. */
export function Summary(): JSX.Element {
  const { outdated, problems } = solving.state.value;
  const shown = solved.value;
  const output = shown?.output;
  const isPair = !shown || presentUsers(shown.input).length === 2;
  const proven = output?.status === 'optimal';
  return (
    <section class="summary card" aria-label="Result">
      <dl>
        <div data-outdated={outdated}>
          <dt>{output && !proven ? 'The best schedule found delivers' : 'The best schedule delivers'}</dt>
          <dd class="figure" aria-live="polite">
            {shown ? <Objective id="objective" shown={shown} /> : '–'}
          </dd>
          {output && isPair && <Shares result={output} />}
        </div>
        {isPair && <CooperationGain />}
        <div data-outdated={outdated}>
          <dt>Proven gap {output && <span class={proven ? 'badge good' : 'badge'}>{output.status}</span>}</dt>
          <dd class="figure">{output ? <Gap value={output.relativeGap} /> : '–'}</dd>
          <dd>the most that any schedule could add</dd>
        </div>
      </dl>
      <SchemeAdvice />
      <Messages texts={output?.warnings.map(inPageWords)} />
      <Messages isError texts={problems?.map(({ message }) => inPageWords(message))} />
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
