import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { scenario } from '../session/state.js';
import { refusalOf } from '../words.js';
import { Messages } from './messages.js';

/** Runs edits that may be refused. The element says why the last one was, until the scenario changes. */
export function useAttempt(): [attempt: (edits: () => void) => void, refusal: JSX.Element] {
  const [last, setLast] = useState<{ refusal: string | null; scenario: object }>();
  const attempt = (edits: () => void): void => {
    setLast({ refusal: refusalOf(edits), scenario: scenario.value });
  };
  return [
    attempt,
    <Messages isError texts={last?.refusal && last.scenario === scenario.value ? [last.refusal] : []} />,
  ];
}
