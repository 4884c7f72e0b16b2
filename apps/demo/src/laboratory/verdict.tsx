import type { JSX } from 'preact';
import { Messages } from '../components/messages.js';
import { counted } from '../words.js';
import { PATIENCE, type Race } from './racing.js';

const MOST_FAULTS = 3;

export const ENDLESS = 'It may be in an endless loop.';

/** One mistake in the code shows on every function, and is told once. */
const causeOf = (fault: string): string => fault.replace(/^On .*?, it /, '');

/** What the check made of the reader's code, and what that code printed. */
export function Verdict({ race: { failure, faults, printed, turn, ended } }: { race: Race }): JSX.Element {
  const isChecking = turn === 'check' && !faults;
  const overdue =
    isChecking && ended === 'overdue' && `Your code was ended after ${PATIENCE} seconds of the check. ${ENDLESS}`;
  const told =
    faults
      ?.filter((fault, at) => at === faults.findIndex((other) => causeOf(other) === causeOf(fault)))
      .slice(0, MOST_FAULTS) ?? [];
  const more = (faults?.length ?? 0) - told.length;
  return (
    <div class="verdict">
      <Messages isError texts={[failure, overdue].filter((text) => typeof text === 'string')} />
      <div role="status">
        {isChecking && !ended && !failure && <p class="note">Checking your optimizer…</p>}
        {isChecking && ended === 'stopped' && <p class="note">The check was stopped.</p>}
        {faults?.length === 0 && (
          <p class="note">
            <span class="badge good">Check passed</span> It finds the top of every test function, smooth or kinked.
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
