import type { JSX } from 'preact';
import { Messages } from '../components/messages.js';
import { formatBits } from '../format.js';
import { counted } from '../words.js';
import { PATIENCE, type Race } from './racing.js';

const MOST_FAULTS = 3;

export const ENDLESS = 'It may be in an endless loop.';

/** One mistake in the code shows on every function, and is told once. */
const causeOf = (fault: string): string => fault.replace(/^On .*?, it /, '');

/** What the check made of the reader's code, and what that code printed. */
export function Verdict({ race }: { race: Race }): JSX.Element {
  const { failure, faults, channelFaults = [], printed, turn, ended, optimum, isProven, request } = race;
  const isChecking = turn === 'check';
  const during = isChecking ? `after ${PATIENCE} seconds of the check` : 'long past its time';
  const overdue = typeof turn === 'string' && ended === 'overdue' && `Your code was ended ${during}. ${ENDLESS}`;
  const told =
    faults
      ?.filter((fault, at) => at === faults.findIndex((other) => causeOf(other) === causeOf(fault)))
      .slice(0, MOST_FAULTS) ?? [];
  const more = (faults?.length ?? 0) - told.length;
  return (
    <div class="verdict">
      <Messages
        isError
        texts={[failure, overdue, ...channelFaults.slice(0, MOST_FAULTS)].filter((text) => typeof text === 'string')}
      />
      <div role="status">
        {isChecking && !ended && !failure && <p class="note">Checking your code…</p>}
        {isChecking && ended === 'stopped' && <p class="note">The check was stopped.</p>}
        {request.channel !== undefined && optimum !== undefined && (
          <p class="note">
            <span class={isProven ? 'badge good' : 'badge'}>{isProven ? 'optimal' : 'not proven'}</span> On your channel
            the best schedule delivers <b>{Object.values(formatBits(optimum)).join(' ')}</b>.
          </p>
        )}
        {faults?.length === 0 && (
          <p class="note">
            <span class="badge good">Check passed</span> Your optimizer finds the top of every test function, smooth or
            kinked.
          </p>
        )}
        {faults && faults.length > 0 && (
          <div class="message">
            <b>The check on functions with known maxima found faults.</b>
            <ul>
              {told.map((fault) => (
                <li>{fault}</li>
              ))}
              {more > 0 && <li>It fails on {counted(more, 'more function')}.</li>}
            </ul>
          </div>
        )}
      </div>
      {printed.length > 0 && (
        <pre role="region" aria-label="What your code printed" tabIndex={0}>
          {printed.join('\n')}
        </pre>
      )}
    </div>
  );
}
