import { gainAt, InputError, mapPair, type Gain, type Pair, type QuantityKind } from '@coopmac/model';
import { displayUnit } from '@coopmac/plot';
import type { JSX } from 'preact';
import { typed } from '../format.js';
import { edit, editUser, scenario } from '../state.js';
import { Field } from './field.js';

/** A slip of the finger should not fill the tab's memory. A file may be longer. */
const MOST_TYPED_SLOTS = 100_000;
const USERS = [0, 1] as const;

/** From −1, where only user 1 counts, to 1, where only user 2 does. */
const leaningOf = ([first, second]: Pair<number>): number => (second - first) / Math.max(first, second);
const weightsAt = (leaning: number): Pair<number> => [
  +Math.min(1, 1 - leaning).toFixed(2),
  +Math.min(1, 1 + leaning).toFixed(2),
];

/** Cuts the scenario short, or adds slots in which nothing arrives and the gains stay. */
function resize(slots: number): void {
  const { users, slots: old } = scenario.value;
  const most = Math.max(old, MOST_TYPED_SLOTS);
  if (!Number.isInteger(slots) || slots < 1 || slots > most) {
    throw new InputError(`Give a whole number of slots from 1 to ${most}.`);
  }
  const fit = (series: readonly number[], filler = 0): number[] =>
    Array.from({ length: slots }, (_, i) => series[i] ?? filler);
  const fitGain = (gain: Gain): Gain => (typeof gain === 'number' ? gain : fit(gain, gainAt(gain, old - 1)));
  edit({
    slots,
    users: mapPair(users, (user) => ({
      ...user,
      energy: fit(user.energy),
      data: user.data && fit(user.data),
      receiverGain: fitGain(user.receiverGain),
      partnerGain: fitGain(user.partnerGain),
    })),
  });
}

interface QuantityProps {
  readonly field: 'receiverNoise' | 'partnerNoise' | 'bandwidth' | 'slotDuration';
  readonly label: string;
  readonly kind: QuantityKind;
  readonly base: string;
}

function Quantity({ field, label, kind, base }: QuantityProps): JSX.Element {
  const value = scenario.value[field];
  const commit = (next: number): void => {
    edit({ [field]: next });
  };
  return <Field label={label} kind={kind} unit={displayUnit(value, base)} value={value} onCommit={commit} />;
}

function Battery({ user }: { user: 0 | 1 }): JSX.Element {
  const { battery, energy } = scenario.value.users[user];
  const commit = (capacity?: number): void => {
    editUser(user, { battery: capacity });
  };
  const unit = displayUnit(battery || energy.reduce((a, b) => Math.max(a, b)), 'J');
  return (
    <Field
      label={`User ${user + 1}’s battery`}
      kind="energy"
      unit={unit}
      value={battery}
      placeholder="unlimited"
      onCommit={commit}
      onClear={commit}
    />
  );
}

function LinkGain({ user, link }: { user: 0 | 1; link: 'receiverGain' | 'partnerGain' }): JSX.Element {
  const gain = scenario.value.users[user][link];
  return (
    <Field
      label={`Gain, user ${user + 1} to ${link === 'receiverGain' ? 'receiver' : `user ${2 - user}`}`}
      kind="gain"
      value={typeof gain === 'number' ? gain : undefined}
      placeholder="varies by slot"
      onCommit={(next) => {
        editUser(user, { [link]: next });
      }}
    />
  );
}

function Weight({ user }: { user: 0 | 1 }): JSX.Element {
  const { weights } = scenario.value;
  const commit = (next: number): void => {
    edit({ weights: mapPair(weights, (old, k) => (k === user ? next : old)) });
  };
  return <Field label={`User ${user + 1}’s weight`} value={weights[user]} onCommit={commit} />;
}

/** Everything in a scenario except its arrivals. */
export function Settings(): JSX.Element {
  const { scheme, weights, slots } = scenario.value;
  const ratio = weights.map(typed).join(' : ');
  return (
    <section class="settings" aria-label="Settings">
      <div class="fields">
        <div class="field wide-on-phone">
          <span id="scheme">Scheme</span>
          <div class="segments" role="radiogroup" aria-labelledby="scheme">
            {(['cooperative', 'independent'] as const).map((choice) => (
              <label>
                <input
                  type="radio"
                  name="scheme"
                  checked={scheme === choice}
                  onChange={() => {
                    edit({ scheme: choice });
                  }}
                />
                {choice}
              </label>
            ))}
          </div>
        </div>
        <label class="field wide-on-phone">
          <span>
            Weights <b>{ratio}</b>
          </span>
          <input
            type="range"
            class="leaning"
            min={-1}
            max={1}
            step={0.05}
            value={leaningOf(weights)}
            aria-valuetext={ratio}
            onInput={({ currentTarget }) => {
              edit({ weights: weightsAt(currentTarget.valueAsNumber) });
            }}
          />
        </label>
        <Quantity field="receiverNoise" label="Noise at the receiver" kind="power" base="W" />
        <Quantity field="partnerNoise" label="Noise at the partner" kind="power" base="W" />
        {USERS.map((user) => (
          <Battery user={user} />
        ))}
      </div>
      <details>
        <summary>More settings</summary>
        <div class="fields">
          {USERS.map((user) => (
            <Weight user={user} />
          ))}
          {(['receiverGain', 'partnerGain'] as const).map((link) =>
            USERS.map((user) => <LinkGain user={user} link={link} />),
          )}
          <Quantity field="bandwidth" label="Bandwidth" kind="frequency" base="Hz" />
          <Quantity field="slotDuration" label="Slot duration" kind="time" base="s" />
          <Field label="Number of slots" value={slots} onCommit={resize} />
        </div>
      </details>
    </section>
  );
}
