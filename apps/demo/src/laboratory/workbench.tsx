import type { JSX } from 'preact';
import { Icon } from '../components/icon.js';
import { LinkButton } from '../components/link-button.js';
import { download } from '../download.js';
import { draft, replaceCode, starter } from './bench.js';
import { CodeEditor } from './code-editor.js';

/** The editor, and the ways to take its code away. */
export function Workbench({ onRun }: { onRun: () => void }): JSX.Element {
  const { code, isForeign, earlier } = draft.value;
  const offer = (label: string, other: string | undefined): JSX.Element | false =>
    other !== undefined &&
    other !== code && (
      <button
        class="quiet"
        onClick={() => {
          replaceCode(other);
        }}
      >
        <Icon name="undo" /> {label}
      </button>
    );
  function save(): void {
    download('my-optimizer.ts', 'text/plain', code);
  }
  return (
    <section class="workbench card" aria-labelledby="workbench">
      <h2 id="workbench">
        Your optimizer <small>JavaScript or TypeScript</small>
      </h2>
      {isForeign && (
        <p class="message" role="alert">
          This code came in a link, and has not run. Read it before you start the race.
        </p>
      )}
      <CodeEditor code={code} onRun={onRun} onEdit={(edited) => (draft.value = { ...draft.value, code: edited })} />
      <div class="actions">
        {offer('The example', starter)}
        {offer('My earlier code', earlier)}
        <button class="quiet" title="Download the code" onClick={save}>
          <Icon name="download" /> Code
        </button>
        <LinkButton code={code} />
      </div>
    </section>
  );
}
