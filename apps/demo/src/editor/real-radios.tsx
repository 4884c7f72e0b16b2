import { getField, type FieldValue, type Network, type User } from '@coopmac/model';
import { USER_FIELDS } from '@coopmac/model/internal';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useAttempt } from '../components/attempt.js';
import { Check } from '../components/check.js';
import { typed } from '../format.js';
import { LORA_PACKETS } from '../presets.js';
import { edit, scenario, unitOf } from '../session/state.js';
import { numberIn } from '../units.js';
import { hasPackets, hasPlaceFor, isUsed, lackOf, RADIO_SETTINGS, userClass } from '../users.js';
import { capitalized } from '../words.js';
import { shownUsers } from './selection.js';
import { Setting } from './setting.js';

const GROUPS = new Set(RADIO_SETTINGS.map((name) => USER_FIELDS[name].group));

const cleared = (names: readonly (keyof User)[]): Record<string, FieldValue> =>
  Object.fromEntries(names.map((name) => [name, USER_FIELDS[name].shape === 'switch' ? false : null]));

/** One user's field, or without a user that of all. */
function Cell({ name, user }: { name: keyof User; user: number | undefined }): JSX.Element {
  const { label: words, shape, neutral, kind } = USER_FIELDS[name];
  const field = user === undefined ? name : `users[${user}].${name}`;
  const label = user === undefined ? capitalized(words) : `User ${user + 1}’s ${words}`;
  if (shape === 'switch') {
    const toggle = (checked: boolean): void => {
      edit({ [field]: checked });
    };
    return <Check label={label} checked={getField(scenario.value, field) === true} onToggle={toggle} />;
  }
  const meant = user === undefined ? [...scenario.value.users.keys()] : [user];
  const lacks = meant.map((k) => lackOf(scenario.value, k, name));
  const lack = lacks.every(Boolean) ? lacks[0] : undefined;
  const empty =
    neutral === undefined ? 'none' : typed(Number(neutral) && numberIn(Number(neutral), unitOf(field), kind));
  return <Setting compact field={field} label={label} disabled={lack !== undefined} empty={lack ?? empty} />;
}

/** For each field in which the users differ, what makes the others like the first that has a use for it. */
function likeFirst(network: Network): Record<string, FieldValue> {
  const changes = RADIO_SETTINGS.flatMap((name) => {
    const [first, ...others] = [...network.users.keys()].filter((k) => !lackOf(network, k, name));
    const valueOf = (k: number): FieldValue => getField(network, `users[${k}].${name}`) ?? null;
    return others
      .filter((k) => JSON.stringify(valueOf(k)) !== JSON.stringify(valueOf(first)))
      .map((k) => [`users[${k}].${name}`, valueOf(first)] as const);
  });
  return Object.fromEntries(changes);
}

function setPackets(isOn: boolean): void {
  const ofShannon = RADIO_SETTINGS.filter((name) => USER_FIELDS[name].needs === 'shannon');
  const { scheme } = scenario.value;
  const packets = JSON.stringify(LORA_PACKETS);
  edit(
    isOn
      ? { ...cleared(ofShannon), scheme: scheme === 'cooperative' ? 'adaptive' : scheme, packets }
      : { packets: null },
  );
}

function Sheet(): JSX.Element {
  const [wantsApart, setApart] = useState(false);
  const [attempt, refusal] = useAttempt();
  const network = scenario.value;
  const isShared = network.users.length > 1;
  const changes = likeFirst(network);
  const isApart = isShared && (wantsApart || Object.keys(changes).length > 0);
  const columns = isApart ? shownUsers.value : [undefined];
  function setAlike(isAlike: boolean): void {
    setApart(!isAlike);
    if (isAlike && Object.keys(changes).length > 0)
      attempt(() => {
        edit(changes);
      });
  }
  return (
    <>
      {isShared && (
        <Check checked={!isApart} onToggle={setAlike}>
          All have the same radio as user 1
        </Check>
      )}
      <Check
        checked={hasPackets(network)}
        onToggle={(isOn) => {
          attempt(() => {
            setPackets(isOn);
          });
        }}
      >
        Send in packets, as LoRa does
      </Check>
      {refusal}
      {Array.from(GROUPS, (group) => (
        <div class="sheet" role="group" aria-label={group} style={{ '--columns': columns.length }}>
          <b>{group}</b>
          {columns.map((user) => (
            <b class={userClass(user ?? 0)}>{user !== undefined && `User ${user + 1}`}</b>
          ))}
          {RADIO_SETTINGS.filter((name) => USER_FIELDS[name].group === group && hasPlaceFor(network, name)).map(
            (name) => (
              <div key={name} class="sheet-row">
                <span>
                  {capitalized(USER_FIELDS[name].label)} <small>{USER_FIELDS[name].hint}</small>
                </span>
                {columns.map((user) => (
                  <Cell key={user ?? 0} name={name} user={user} />
                ))}
              </div>
            ),
          )}
        </div>
      ))}
    </>
  );
}

/** What the paper's radios lack. It is folded away, and says how much of it is in use. */
export function RealRadios(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const features = [...RADIO_SETTINGS, 'packets' as const].filter((name) => !USER_FIELDS[name].isBasic);
  const inUse = features.filter((name) => isUsed(scenario.value, name)).length;
  function makeIdeal(): void {
    edit(cleared(features));
  }
  return (
    <details
      class="real-radios"
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
      }}
    >
      <summary>
        Real radios {inUse > 0 ? <span class="badge good">{inUse} in use</span> : <small>sleep, losses, packets</small>}
      </summary>
      {isOpen && <Sheet />}
      <button class="link" disabled={inUse === 0} onClick={makeIdeal}>
        Make the radios ideal
      </button>
    </details>
  );
}
