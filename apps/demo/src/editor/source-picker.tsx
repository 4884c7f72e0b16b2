import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../components/icon.js';
import { openRecent, recentChoices } from '../components/recent.js';
import { Select, type Choice } from '../components/select.js';
import { isPreset, presets, sourceOf } from '../presets.js';
import { keptWork } from '../session/kept-work.js';
import { future, load, notice, past, redo, replace, resume, scenario, source, undo } from '../session/state.js';
import { openFiles, opening } from '../upload/opening.js';
import { Upload } from '../upload/upload.js';

const OWN = 'own';

function revert(): void {
  replace(source.value.scenario);
}

/** Where the scenario comes from: a preset, the reader's files, or an earlier step. */
export function SourcePicker(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const { name, note, scenario: original } = source.value;
  const isOwn = !isPreset(source.value);
  const choices = [
    ...presets.map((preset): Choice => [preset.name, preset.name, preset.group]),
    ...recentChoices(keptWork),
  ];
  return (
    <section class="source" aria-label="Scenario">
      <div class="source-row">
        <Select
          compact
          label="Scenario"
          value={isOwn ? OWN : name}
          choices={isOwn ? [[OWN, name], ...choices] : choices}
          onChoose={(chosen) => {
            const preset = presets.find((other) => other.name === chosen);
            if (preset) load(sourceOf(preset));
            else openRecent(keptWork, chosen, resume);
          }}
        />
        <button class="quiet" title="Undo (Ctrl+Z)" aria-label="Undo" disabled={!past.value.length} onClick={undo}>
          <Icon name="undo" />
        </button>
        <button class="quiet" title="Redo (Ctrl+Y)" aria-label="Redo" disabled={!future.value.length} onClick={redo}>
          <Icon name="redo" />
        </button>
        <button
          aria-label="Open file"
          title="A scenario file, a table or a weather file"
          onClick={() => chooser.current?.click()}
        >
          <Icon name="open" /> {opening.state.value.busy ? 'Reading…' : 'Open'}
        </button>
        <input
          ref={chooser}
          type="file"
          hidden
          multiple
          onChange={({ currentTarget }) => {
            openFiles(Array.from(currentTarget.files ?? []));
            // Otherwise the same file, once mended, could not be chosen again.
            currentTarget.value = '';
          }}
        />
      </div>
      {/* Both share one place, so that the first edit of a drag does not move the bars. */}
      <div class="source-note note" data-edited={scenario.value !== original}>
        <p>{note}</p>
        <p>
          You have edited this scenario, and this browser keeps your edits.{' '}
          <button class="link" onClick={revert}>
            Back to the original
          </button>
        </p>
      </div>
      {notice.value && (
        <p class={`message ${notice.value.tone}`} role="alert">
          {notice.value.text}
        </p>
      )}
      <Upload />
    </section>
  );
}
