import { checkScenario, InputError, mapSeries } from '@coopmac/model';
import { NETWORK_FIELDS } from '@coopmac/model/internal';
import type { JSX } from 'preact';
import { useAttempt } from '../components/attempt.js';
import { Field } from '../components/field.js';
import { Select, type Choice } from '../components/select.js';
import { edit, replace, scenario, unitOf } from '../session/state.js';
import { hasPackets } from '../users.js';
import { capitalized } from '../words.js';
import { selected, shownUsers } from './selection.js';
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

const CHANNELS = (NETWORK_FIELDS.channel.words ?? []).map((name): Choice => [name, capitalized(name)]);

export function ChannelChoice(): JSX.Element {
  const [attempt, refusal] = useAttempt();
  const { channel } = scenario.value;
  return (
    <div class="wide">
      <Select
        label="Channel"
        value={typeof channel === 'string' ? channel : ''}
        choices={[['', 'All send to one receiver, by the scheme'], ...CHANNELS]}
        onChoose={(chosen) => {
          attempt(() => {
            edit({ channel: chosen || null });
          });
        }}
      />
      {refusal}
    </div>
  );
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

/** A user's gains to the others: one field where there is one other, and else one for each. */
function partnerGainsOf(user: number): JSX.Element[] {
  const { users } = scenario.value;
  const isOne = users.length === 2 && !users[user].partnerGains;
  return [...users.keys()]
    .filter((to) => to !== user)
    .map((to) => (
      <Setting
        key={`${user} ${to}`}
        field={`users[${user}].${isOne ? 'partnerGain' : `partnerGains[${to}]`}`}
        label={`Gain, user ${user + 1} to user ${to + 1}`}
      />
    ));
}

export function MoreSettings(): JSX.Element {
  const users = shownUsers.value;
  const { slots, channel } = scenario.value;
  const isOfPackets = hasPackets(scenario.value);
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
        {users.flatMap(partnerGainsOf)}
        {!isOfPackets && <Setting field="bandwidth" label="Bandwidth" />}
        <Duration />
        <Field label="Number of slots" value={slots} onCommit={resize} />
        {!isOfPackets && !channel && <ChannelChoice />}
      </div>
    </details>
  );
}
