import { scheduleToCsv } from '@coopmac/io';
import { total, type NetworkResult, type Network } from '@coopmac/model';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Gap } from '../components/gap.js';
import { Icon } from '../components/icon.js';
import { LinkButton } from '../components/link-button.js';
import { Messages } from '../components/messages.js';
import { ScenarioButton } from '../components/scenario-button.js';
import { download } from '../download.js';
import { formatAmount, formatBits } from '../format.js';
import { scenario } from '../session/state.js';
import { userClass } from '../users.js';
import { inPageWords } from '../words.js';
import { CooperationGain, SchemeAdvice } from './cooperation.js';
import { DeathNotice } from './death.js';
import { latest, solved, solving, whenSolved } from './lanes.js';

function Objective({ shown, id }: { shown: { input: Network; output: NetworkResult }; id?: string }): JSX.Element {
  const { digits, unit } = formatBits(shown.output.objective);
  const weighted = shown.input.weights.some((weight) => weight !== 1);
  return (
    <span id={id}>
      {digits} <small>{weighted ? `${unit}, weighted` : unit}</small>
    </span>
  );
}

function Shares({ result }: { result: NetworkResult }): JSX.Element {
  return (
    <dd class="shares">
      {result.users.map((user, k) => (
        <span class={userClass(k)}>
          <b>User {k + 1}</b> {formatAmount(total(user.bits), 'bit')}
        </span>
      ))}
    </dd>
  );
}

interface ResultFileProps {
  readonly label: string;
  readonly name: string;
  readonly type: string;
  readonly contentOf: (scenario: Network, result: NetworkResult) => string;
}

/** A press during a solve waits for it, since the result on show is then another scenario's. */
function ResultFile({ label, name, type, contentOf }: ResultFileProps): JSX.Element {
  const [isWaiting, setWaiting] = useState(false);
  async function save(): Promise<void> {
    setWaiting(true);
    const current = await whenSolved();
    setWaiting(false);
    if (current) download(name, type, contentOf(current.input, current.output));
  }
  return (
    <button
      class="quiet"
      title={`Download the ${label.toLowerCase()}`}
      disabled={isWaiting || solving.state.value.problems !== undefined || latest.value?.output.death !== undefined}
      onClick={() => void save()}
    >
      <Icon name="download" /> {isWaiting ? 'Solving…' : label}
    </button>
  );
}

function Actions(): JSX.Element {
  return (
    <div class="actions">
      <ScenarioButton of={scenario.value} />
      <ResultFile label="Schedule" name="schedule.csv" type="text/csv" contentOf={scheduleToCsv} />
      <ResultFile
        label="Proof"
        name="result.json"
        type="application/json"
        contentOf={(_, result) => JSON.stringify(result)}
      />
      <LinkButton />
    </div>
  );
}

/** The optimum in three numbers, and the ways to take it away. */
export function Summary(): JSX.Element {
  const { outdated, problems } = solving.state.value;
  const shown = solved.value;
  const output = shown?.output;
  const isShared = !shown || (shown.input.users.length > 1 && !shown.input.channel);
  const death = latest.value?.output.death;
  const proven = output?.status === 'optimal';
  return (
    <section class="summary card" aria-label="Result">
      {death && latest.value && <DeathNotice network={latest.value.input} death={death} />}
      <dl hidden={death !== undefined}>
        <div data-outdated={outdated}>
          <dt>{output && !proven ? 'The best schedule found delivers' : 'The best schedule delivers'}</dt>
          <dd class="figure" aria-live="polite">
            {shown ? <Objective id="objective" shown={shown} /> : '–'}
          </dd>
          {output && (isShared || shown.input.channel === 'broadcast') && <Shares result={output} />}
        </div>
        {isShared && <CooperationGain />}
        <div data-outdated={outdated}>
          <dt>Proven gap {output && <span class={proven ? 'badge good' : 'badge'}>{output.status}</span>}</dt>
          <dd class="figure">{output ? <Gap value={output.relativeGap} /> : '–'}</dd>
          <dd>the most that any schedule could add</dd>
        </div>
      </dl>
      {shown && <SchemeAdvice />}
      <Messages texts={output?.warnings.map(inPageWords)} />
      <Messages isError texts={problems?.map(({ message }) => inPageWords(message))} />
      <Actions />
    </section>
  );
}

/** On a phone the charts lie below the editor, so this keeps the answer in sight during a drag. */
export function Ticker(): JSX.Element | null {
  const shown = solved.value;
  const death = latest.value?.output.death;
  if (!shown)
    return death ? (
      <p class="ticker" aria-hidden="true">
        User {death.user + 1} dies. See below.
      </p>
    ) : null;
  return (
    <p class="ticker" aria-hidden="true">
      The best schedule delivers{' '}
      <b>
        <Objective shown={shown} />
      </b>
    </p>
  );
}
