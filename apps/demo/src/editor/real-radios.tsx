import { getField, presentUsers, radioFeatures, type FieldValue } from '@coopmac/model';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Check } from '../components/check.js';
import { Messages } from '../components/messages.js';
import { IDEAL_RADIO, RADIO_FIELD_NAMES, RADIO_FIELDS, type RadioField } from '../radio-fields.js';
import { edit, scenario } from '../session/state.js';
import { capitalized, fieldWords, refusalOf } from '../words.js';
import { Setting } from './setting.js';

const isOfQueue = (name: string): boolean => RADIO_FIELDS.Queue.some((field) => field.name === name);

/** One user's field, or without a user that of both. */
function Cell({ field: { name, empty }, user }: { field: RadioField; user: 0 | 1 | undefined }): JSX.Element {
  const { users } = scenario.value;
  const field = user === undefined ? name : `users[${user}].${name}`;
  const label = user === undefined ? capitalized(fieldWords(name)) : `User ${user + 1}’s ${fieldWords(name)}`;
  if (name === 'bypass') {
    const toggle = (checked: boolean): void => {
      edit({ [field]: checked });
    };
    return <Check label={label} checked={getField(scenario.value, field) === true} onToggle={toggle} />;
  }
  const meant = user === undefined ? presentUsers(scenario.value) : [user];
  const lacksQueue = isOfQueue(name) && meant.every((k) => !users[k].data);
  return <Setting compact field={field} label={label} disabled={lacksQueue} empty={lacksQueue ? 'no queue' : empty} />;
}

function Sheet(): JSX.Element {
  const [wantsApart, setApart] = useState(false);
  const [refusal, setRefusal] = useState<string | null>(null);
  const { users } = scenario.value;
  const isPair = presentUsers(scenario.value).length === 2;
  const shared = RADIO_FIELD_NAMES.filter((name) => !isOfQueue(name) || users.every(({ data }) => data));
  const valueOf = (user: number, name: string): unknown => getField(scenario.value, `users[${user}].${name}`);
  const differing = isPair ? shared.filter((name) => valueOf(0, name) !== valueOf(1, name)) : [];
  const columns = differing.length > 0 || (isPair && wantsApart) ? ([0, 1] as const) : [undefined];
  function copyToPartner(): void {
    const copied = differing.map((name) => [`users[1].${name}`, (valueOf(0, name) ?? null) as FieldValue] as const);
    edit(Object.fromEntries(copied));
  }
  function setAlike(isAlike: boolean): void {
    setApart(!isAlike);
    setRefusal(isAlike && differing.length > 0 ? refusalOf(copyToPartner) : null);
  }
  return (
    <>
      {isPair && (
        <Check checked={columns.length === 1} onToggle={setAlike}>
          User 2 has the same radio as user 1
        </Check>
      )}
      {refusal && <Messages isError texts={[refusal]} />}
      {Object.entries(RADIO_FIELDS).map(([group, fields]) => (
        <div class="sheet" role="group" aria-label={group} style={{ '--columns': columns.length }}>
          <b>{group}</b>
          {columns.map((user) => (
            <b class={`user-${(user ?? 0) + 1}`}>{user !== undefined && `User ${user + 1}`}</b>
          ))}
          {fields
            .filter(({ name }) => isPair || (name !== 'listenPower' && name !== 'transferEfficiency'))
            .map((field) => (
              <div key={field.name} class="sheet-row">
                <span>
                  {capitalized(fieldWords(field.name))} <small>{field.hint}</small>
                </span>
                {columns.map((user) => (
                  <Cell key={user ?? 0} field={field} user={user} />
                ))}
              </div>
            ))}
        </div>
      ))}
    </>
  );
}

/** What the paper's radios lack. It is folded away, and says how much of it is in use. */
export function RealRadios(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const inUse = radioFeatures(scenario.value).filter((feature) => RADIO_FIELD_NAMES.some((name) => name === feature));
  function makeIdeal(): void {
    edit(IDEAL_RADIO);
  }
  return (
    <details
      class="real-radios"
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
      }}
    >
      <summary>
        Real radios{' '}
        {inUse.length > 0 ? (
          <span class="badge good">{inUse.length} in use</span>
        ) : (
          <small>circuits, losses, deadlines</small>
        )}
      </summary>
      {isOpen && <Sheet />}
      <button class="link" disabled={inUse.length === 0} onClick={makeIdeal}>
        Make the radios ideal
      </button>
    </details>
  );
}
