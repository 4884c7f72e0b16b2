import { checkScenario, InputError, mapSeries, presentUsers } from '@coopmac/model';
import type { JSX } from 'preact';
import { Field } from '../components/field.js';
import { Icon } from '../components/icon.js';
import { edit, replace, scenario, unitOf } from '../session/state.js';
import { selected } from './selection.js';
import { Setting } from './setting.js';

/** A slip of the finger should not fill the tab's memory. A file may be longer. */
const MOST_TYPED_SLOTS = 100_000;

/** Cuts the scenario short, or adds slots like the last in which nothing arrives. */
function resize(slots: number): void {
  const most = Math.max(scenario.value.slots, MOST_TYPED_SLOTS);
  if (!Number.isInteger(slots) || slots < 1 || slots > most) {
    throw new InputError(`Give a whole number of slots from 1 to ${most}.`);
  }
  const resized = mapSeries(scenario.value, (series, field) => {
    const filler = field === 'energy' || field === 'data' ? 0 : series[series.length - 1];
    return Array.from({ length: slots }, (_, i) => series[i] ?? filler);
  });
  checkScenario(resized);
  replace(resized);
}

/** Gives a single link a partner like itself. */
function addPartner(): void {
  const [user] = scenario.value.users;
  replace({ ...scenario.value, users: [user, user] });
}

/** Where the slots differ in length, this is the selected one's. */
function Duration(): JSX.Element {
  const { durations } = scenario.value;
  if (!durations) return <Setting field="slotDuration" label="Slot duration" />;
  const slot = selected.value;
  return (
    <Field
      label={`Duration of slot ${slot + 1}`}
      kind="time"
      unit={unitOf('durations')}
      unitKey="durations"
      value={durations[slot]}
      onCommit={(seconds) => {
        edit({ durations: durations.with(slot, seconds) });
      }}
    />
  );
}

export function MoreSettings(): JSX.Element {
  const users = presentUsers(scenario.value);
  const pair = users.length === 2 ? users : [];
  return (
    <details>
      <summary>More settings</summary>
      <div class="fields">
        {users.map((user) => (
          <Setting field={`weights[${user}]`} label={`User ${user + 1}’s weight`} />
        ))}
        {users.map((user) => (
          <Setting field={`users[${user}].receiverGain`} label={`Gain, user ${user + 1} to receiver`} />
        ))}
        {pair.map((user) => (
          <Setting field={`users[${user}].partnerGain`} label={`Gain, user ${user + 1} to user ${2 - user}`} />
        ))}
        <Setting field="bandwidth" label="Bandwidth" />
        <Duration />
        <Field label="Number of slots" value={scenario.value.slots} onCommit={resize} />
        {users.length === 1 && (
          <button class="beside-field" onClick={addPartner}>
            <Icon name="add" /> Add a partner
          </button>
        )}
      </div>
    </details>
  );
}
