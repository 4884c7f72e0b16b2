// The two modules that the reader can write.
import { signal, type Signal } from '@preact/signals';
import { titleOfCode, type Draft } from '../session/draft.js';
import { createKeeper, type Keeper } from '../session/keeping.js';
import channelStarter from './channel-starter.js?raw';
import optimizerStarter from './starter.js?raw';

export interface Program {
  readonly title: string;
  readonly file: string;
  readonly example: string;
  readonly draft: Signal<Draft>;
  readonly kept: Keeper<Draft>;
}

function createProgram(noun: string, keptAs: string, example: string): Program {
  const draft = signal<Draft>({ code: example });
  const kept = createKeeper(keptAs, draft, {
    titleOf: ({ code }) => (code === example || code.trim() === '' ? '' : titleOfCode(code)),
    continues: (_, { isTyped = false }) => isTyped,
    revive: (value) => ({ ...value, isTyped: false }),
  });
  return { title: `Your ${noun}`, file: `my-${noun}.ts`, example, draft, kept };
}

export const optimizer = createProgram('optimizer', 'code', optimizerStarter);
export const channel = createProgram('channel', 'channel', channelStarter);

/** Puts other code in the editor. What was there joins the recent ones. */
export function replaceCode({ draft }: Program, code: string, isForeign = false): void {
  if (code !== draft.value.code) draft.value = { code, isForeign };
}

export function typeCode({ draft }: Program, code: string): void {
  if (code !== draft.value.code) draft.value = { ...draft.value, code, isTyped: true };
}

/** The code, which the reader has now chosen to run. */
export function takeCode({ draft }: Program): string {
  const { code, isForeign } = draft.value;
  if (isForeign) draft.value = { code, isTyped: true };
  return code;
}
