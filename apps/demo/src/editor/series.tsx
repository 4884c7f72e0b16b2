import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Check } from '../components/check.js';
import { Field } from '../components/field.js';
import { Messages } from '../components/messages.js';
import { edit, scenario, source, spare, unitOf } from '../session/state.js';
import { numberIn } from '../units.js';
import { refusalOf } from '../words.js';
import { Bars, type BarsProps } from './bars.js';
import { firstShown, PAGE, select, selected } from './selection.js';

const pageOf = (values: readonly number[]): number[] => values.slice(firstShown.value, firstShown.value + PAGE);
const largestOf = (values: readonly number[] = []): number => Math.max(0, ...pageOf(values));

/** Room above the tallest bar, in 20 to 50 round steps. */
function scaleFor(largest: number): BarsProps['scale'] {
  const wanted = 1.3 * largest;
  const decade = 10 ** Math.floor(Math.log10(wanted / 20));
  const step = decade * ([5, 2].find((factor) => factor * decade <= wanted / 20) ?? 1);
  return { top: Number((Math.ceil(wanted / step) * step).toPrecision(3)), step };
}

function setBacklogged(user: 0 | 1, isBacklogged: boolean): void {
  const { slots } = scenario.value;
  const { data, deadline, buffer } = (isBacklogged ? undefined : spare.value.users[user]) ?? {};
  edit({
    [`users[${user}].data`]: isBacklogged ? null : Array.from({ length: slots }, (_, slot) => data?.[slot] ?? 0),
    [`users[${user}].deadline`]: deadline ?? null,
    [`users[${user}].buffer`]: buffer ?? null,
  });
}

/** One user's energy or data, as bars and as the selected slot's number. */
export function Series({ user, kind }: { user: 0 | 1; kind: 'energy' | 'data' }): JSX.Element {
  const { users, receiverNoise, bandwidth, slotDuration } = scenario.value;
  const values = users[user][kind];
  const [refusal, setRefusal] = useState<string | null>(null);
  const name = `User ${user + 1}’s ${kind}`;

  // Lowering a bar does not shrink the scale. An empty page borrows its partner's, or else one slot's worth.
  const largest =
    Math.max(largestOf(values), largestOf(source.value.scenario.users[user][kind])) ||
    largestOf(users[1 - user][kind]) ||
    (kind === 'energy' ? receiverNoise : bandwidth) * slotDuration;
  const field = `users[${user}].${kind}`;
  const unit = unitOf(field);

  function set(from: number, to: number, value: number, gesture?: object): void {
    const [start, end] = [Math.min(from, to), Math.max(from, to) + 1];
    // A drag outlasts this drawing, so it asks for the series anew.
    const old = scenario.value.users[user][kind] ?? [];
    if (old.slice(start, end).every((each) => each === value)) return;
    edit({ [field]: old.slice().fill(value, start, end) }, gesture);
  }

  return (
    <div class={`series ${kind}`}>
      <div class="series-head">
        <h3>
          <b>User {user + 1}</b> {kind}
        </h3>
        {kind === 'data' && (
          <Check
            label={`User ${user + 1} is backlogged`}
            checked={!values}
            onToggle={(checked) => {
              setBacklogged(user, checked);
            }}
          >
            backlogged
          </Check>
        )}
        {values && (
          <Field
            compact
            label={`${name} in slot ${selected.value + 1}`}
            kind={kind}
            unit={unit}
            unitKey={field}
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
          unit={{ name: unit, size: 1 / numberIn(1, unit, kind) }}
          onSelect={select}
          onChange={(...change) => {
            setRefusal(
              refusalOf(() => {
                set(...change);
              }),
            );
          }}
        />
      ) : (
        <p class="backlogged">This user always has data to send.</p>
      )}
      {refusal && <Messages isError texts={[refusal]} />}
    </div>
  );
}
