import type { JSX } from 'preact';
import { Icon } from '../components/icon.js';
import { LinkButton } from '../components/link-button.js';
import { openRecent, recentChoices } from '../components/recent.js';
import { Select } from '../components/select.js';
import { download } from '../download.js';
import { draft, keptCode, replaceCode, starter, typeCode } from './bench.js';
import { CodeEditor } from './code-editor.js';
import { CODE_FILE } from './repeat.js';

/** The editor, and the ways to take its code away. */
export function Workbench({ onRun }: { onRun: () => void }): JSX.Element {
  const { code, isForeign } = draft.value;
  const recent = recentChoices(keptCode);
  function save(): void {
    download(CODE_FILE, 'text/plain', code);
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
      <CodeEditor code={code} onRun={onRun} onEdit={typeCode} />
      <div class="actions">
        <Select
          compact
          label="Other code"
          value=""
          choices={[['', 'Other code…'], ['example', 'The example'], ...recent]}
          onChoose={(chosen) => {
            if (chosen === 'example') replaceCode(starter);
            else openRecent(keptCode, chosen, (kept) => (draft.value = kept));
          }}
        />
        <button class="quiet" title="Download the code" onClick={save}>
          <Icon name="download" /> Code
        </button>
        <LinkButton code={code} />
      </div>
    </section>
  );
}
