import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { lastTable, openFiles, opening, picking } from '../opening.js';
import { presets, sourceOf } from '../presets.js';
import { load, notice, scenario, source } from '../state.js';
import { ColumnPicker } from './column-picker.js';
import { Icon } from './icon.js';
import { Select, type Choice } from './select.js';

const OWN = 'own';

/** Where the scenario comes from: a preset, or the reader's files. */
export function SourcePicker(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const { name, note, scenario: original } = source.value;
  const isPreset = presets.some((preset) => preset.name === name);
  const choices = presets.map((preset): Choice => [preset.name, preset.name]);
  return (
    <section class="source" aria-label="Scenario">
      <div class="source-row">
        <Select
          compact
          label="Scenario"
          value={isPreset ? name : OWN}
          choices={isPreset ? choices : [[OWN, name], ...choices]}
          onChoose={(chosen) => {
            const preset = presets.find((other) => other.name === chosen);
            if (preset) load(sourceOf(preset));
          }}
        />
        <button
          class="quiet"
          title="Undo all edits"
          aria-label="Undo all edits"
          disabled={scenario.value === original}
          onClick={() => {
            load({ ...source.value });
          }}
        >
          <Icon name="undo" />
        </button>
        <button title="A JSON scenario, or a CSV or xlsx table" onClick={() => chooser.current?.click()}>
          <Icon name="open" /> {opening.state.value.busy ? 'Reading…' : 'Open file'}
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
      <p class="note">{note}</p>
      {notice.value && (
        <p class={`message ${notice.value.tone}`} role="alert">
          {notice.value.text}
        </p>
      )}
      {lastTable.value && (
        <button class="link" onClick={() => (picking.value = true)}>
          Pick columns of {lastTable.value.file.name}
        </button>
      )}
      {lastTable.value && <ColumnPicker key={lastTable.value} table={lastTable.value} />}
    </section>
  );
}
