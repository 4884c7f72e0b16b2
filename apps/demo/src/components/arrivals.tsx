import { InputError } from '@coopmac/model';
import { displayUnit } from '@coopmac/plot';
import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { editUser, refusalOf, scenario, source } from '../state.js';
import { Bars, type BarsProps } from './bars.js';
import { Field } from './field.js';

/** A week of hours. A longer scenario is edited one such page at a time. */
const PAGE = 168;

const wantedSlot = signal(0);
const selected = computed(() => Math.min(wantedSlot.value, scenario.value.slots - 1));
const firstShown = computed(() => selected.value - (selected.value % PAGE));

function select(slot: number): void {
  wantedSlot.value = Math.max(0, Math.min(slot, scenario.value.slots - 1));
}

const pageOf = (values: readonly number[]): number[] => values.slice(firstShown.value, firstShown.value + PAGE);
const largestOf = (values: readonly number[] = []): number => Math.max(0, ...pageOf(values));

/** Room above the tallest bar, in 20 to 50 round steps. */
function scaleFor(largest: number): BarsProps['scale'] {
  const wanted = 1.3 * largest;
  const decade = 10 ** Math.floor(Math.log10(wanted / 20));
  const step = decade * ([5, 2].find((factor) => factor * decade <= wanted / 20) ?? 1);
  return { top: Number((Math.ceil(wanted / step) * step).toPrecision(3)), step };
}

function Series({ user, kind }: { user: 0 | 1; kind: 'energy' | 'data' }): JSX.Element {
  const { users, slots, receiverNoise, bandwidth, slotDuration } = scenario.value;
  const values = users[user][kind];
  const [setAside, putAside] = useState<readonly number[]>();
  const [refusal, setRefusal] = useState<string | null>(null);
  const name = `User ${user + 1}’s ${kind}`;

  // Lowering a bar does not shrink the scale. An empty page borrows its partner's, or else one slot's worth.
  const largest =
    Math.max(largestOf(values), largestOf(source.value.scenario.users[user][kind])) ||
    largestOf(users[1 - user][kind]) ||
    (kind === 'energy' ? receiverNoise : bandwidth) * slotDuration;
  const unit = displayUnit(largest, kind === 'energy' ? 'J' : 'bit');

  function set(from: number, to: number, value: number): void {
    editUser(user, { [kind]: values?.slice().fill(value, Math.min(from, to), Math.max(from, to) + 1) });
  }

  function setEndless(endless: boolean): void {
    putAside(values);
    editUser(user, { data: endless ? undefined : Array.from({ length: slots }, (_, slot) => setAside?.[slot] ?? 0) });
  }

  return (
    <div class={`series ${kind}`}>
      <div class="series-head">
        <h3>
          <b>User {user + 1}</b> {kind}
        </h3>
        {kind === 'data' && (
          <label class="check">
            <input
              type="checkbox"
              aria-label={`${name} is endless`}
              checked={!values}
              onChange={({ currentTarget }) => {
                setEndless(currentTarget.checked);
              }}
            />
            endless
          </label>
        )}
        {values && (
          <Field
            compact
            label={`${name} in slot ${selected.value + 1}`}
            kind={kind}
            unit={unit}
            value={values[selected.value]}
            onCommit={(value) => {
              set(selected.value, selected.value, value);
            }}
          />
        )}
      </div>
      {values ? (
        <Bars
          label={`${name} by slot`}
          values={pageOf(values)}
          first={firstShown.value}
          selected={selected.value}
          scale={scaleFor(largest)}
          unit={unit}
          onSelect={select}
          onChange={(from, to, value) => {
            setRefusal(
              refusalOf(name, () => {
                set(from, to, value);
              }),
            );
          }}
        />
      ) : (
        <p class="endless">Backlogged: this queue never runs empty.</p>
      )}
      {refusal && (
        <p class="message error" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}

/** Both users' energy and data, slot by slot. */
export function Arrivals(): JSX.Element {
  const { slots } = scenario.value;
  return (
    <section class="arrivals" aria-labelledby="arrivals">
      <div class="section-head">
        <h2 id="arrivals">
          Arrivals <small>Drag a bar, or type</small>
        </h2>
        <Field
          label="Slot"
          value={selected.value + 1}
          onCommit={(slot) => {
            if (!Number.isInteger(slot) || slot < 1 || slot > slots)
              throw new InputError(`Choose a slot from 1 to ${slots}.`);
            select(slot - 1);
          }}
        />
      </div>
      {slots > PAGE && (
        <label class="pager">
          Slots {firstShown.value + 1} to {Math.min(slots, firstShown.value + PAGE)} of {slots}
          <input
            type="range"
            max={Math.ceil(slots / PAGE) - 1}
            value={firstShown.value / PAGE}
            onInput={({ currentTarget }) => {
              select(currentTarget.valueAsNumber * PAGE);
            }}
          />
        </label>
      )}
      {([0, 1] as const).map((user) => (
        <div class={`user user-${user + 1}`}>
          <Series user={user} kind="energy" />
          <Series user={user} kind="data" />
        </div>
      ))}
    </section>
  );
}
