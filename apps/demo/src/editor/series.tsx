import type { FieldValue } from '@coopmac/model';
import type { JSX } from 'preact';
import { useAttempt } from '../components/attempt.js';
import { Check } from '../components/check.js';
import { Field } from '../components/field.js';
import { QUEUE_FIELDS } from '../session/spare.js';
import { edit, scenario, source, spare, unitOf } from '../session/state.js';
import { numberIn, voltsOf } from '../units.js';
import { isRelay } from '../users.js';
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

function setBacklogged(user: number, isBacklogged: boolean): void {
  const { slots } = scenario.value;
  const earlier = isBacklogged ? undefined : spare.value.users[user];
  const data = earlier && Array.from({ length: slots }, (_, slot) => earlier.data?.[slot] ?? 0);
  const queue = { ...earlier, data };
  edit(Object.fromEntries(QUEUE_FIELDS.map((name) => [`users[${user}].${name}`, (queue[name] ?? null) as FieldValue])));
}

/** One user's energy or data, as bars and as the selected slot's number. */
export function Series({ user, kind }: { user: number; kind: 'energy' | 'data' }): JSX.Element {
  const { users, receiverNoise, bandwidth, slotDuration } = scenario.value;
  const values = users[user][kind];
  const [attempt, refusal] = useAttempt();
  const name = `User ${user + 1}’s ${kind}`;

  // Lowering a bar does not shrink the scale. An empty page borrows another user's, or else one slot's worth.
  const largest =
    Math.max(largestOf(values), largestOf(source.value.scenario.users.at(user)?.[kind])) ||
    Math.max(...users.map((other) => largestOf(other[kind]))) ||
    (kind === 'energy' ? receiverNoise : bandwidth) * slotDuration;
  const field = `users[${user}].${kind}`;
  const [unit, volts] = [unitOf(field), voltsOf(scenario.value, field)];
  const forwards = isRelay(scenario.value, user);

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
            label={`User ${user + 1} ${forwards ? 'only forwards' : 'is backlogged'}`}
            checked={!values}
            onToggle={(checked) => {
              setBacklogged(user, checked);
            }}
          >
            {forwards ? 'only forwards' : 'backlogged'}
          </Check>
        )}
        {values && (
          <Field
            compact
            label={`${name} in slot ${selected.value + 1}`}
            kind={kind}
            unit={unit}
            unitKey={field}
            volts={volts}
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
          unit={{ name: unit, size: 1 / numberIn(1, unit, kind, volts) }}
          onSelect={select}
          onChange={(...change) => {
            attempt(() => {
              set(...change);
            });
          }}
        />
      ) : (
        <p class="backlogged">
          {forwards ? 'This user has no data of its own.' : 'This user always has data to send.'}
        </p>
      )}
      {refusal}
    </div>
  );
}
