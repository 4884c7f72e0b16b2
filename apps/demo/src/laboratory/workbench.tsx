import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../components/icon.js';
import { LinkButton } from '../components/link-button.js';
import { openRecent, recentChoices } from '../components/recent.js';
import { Segments } from '../components/segments.js';
import { Select } from '../components/select.js';
import { download } from '../download.js';
import { listed } from '../words.js';
import { changeSetup, usesChannel } from './bench.js';
import { CodeEditor } from './code-editor.js';
import { channel, optimizer, replaceCode, typeCode, type Program } from './programs.js';

const PROGRAMS = { optimizer, channel };

function OtherCode({ program }: { program: Program }): JSX.Element {
  const { example, kept, draft } = program;
  return (
    <Select
      compact
      label="Other code"
      value=""
      choices={[['', 'Other code…'], ['example', 'The example'], ...recentChoices(kept)]}
      onChoose={(chosen) => {
        if (chosen === 'example') replaceCode(program, example);
        else openRecent(kept, chosen, (earlier) => (draft.value = earlier));
      }}
    />
  );
}

/** The editor, and the ways to take its code away. */
export function Workbench({ onRun }: { onRun: () => void }): JSX.Element {
  const [shown, setShown] = useState<keyof typeof PROGRAMS>('optimizer');
  const program = PROGRAMS[shown];
  const { code } = program.draft.value;
  const foreign = [optimizer, ...(usesChannel.value ? [channel] : [])].filter(({ draft }) => draft.value.isForeign);
  function edit(edited: string): void {
    // Someone who writes a channel means to try it.
    if (program === channel && edited !== channel.draft.value.code) changeSetup({ usesChannel: true });
    typeCode(program, edited);
  }
  function save(): void {
    download(program.file, 'text/plain', code);
  }
  return (
    <section class="workbench card" aria-labelledby="workbench">
      <div class="workbench-head">
        <h2 id="workbench">
          Your code <small>JavaScript or TypeScript</small>
        </h2>
        <Segments
          compact
          label="Which code"
          value={shown}
          choices={[
            ['optimizer', 'Optimizer'],
            ['channel', 'Channel'],
          ]}
          onChoose={setShown}
        />
      </div>
      {foreign.length > 0 && (
        <p class="message" role="alert">
          The code of {listed(foreign.map(({ title }) => title.toLowerCase()))} came in a link, and has not run. Read it
          before you start the race.
        </p>
      )}
      <CodeEditor key={shown} code={code} label={`${program.title}’s code`} onRun={onRun} onEdit={edit} />
      <div class="actions">
        <OtherCode program={program} />
        <button class="quiet" title="Download the code" onClick={save}>
          <Icon name="download" /> Code
        </button>
        <LinkButton
          code={optimizer.draft.value.code}
          channel={usesChannel.value ? channel.draft.value.code : undefined}
        />
      </div>
    </section>
  );
}
