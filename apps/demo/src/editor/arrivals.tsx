import { InputError } from '@coopmac/model';
import type { JSX } from 'preact';
import { Field } from '../components/field.js';
import { Slider } from '../components/slider.js';
import { scenario } from '../session/state.js';
import { userClass } from '../users.js';
import { firstShown, PAGE, select, selected, shownUsers } from './selection.js';
import { Series } from './series.js';
import { AddAndRemove, UserChoice } from './users.js';

/** The users' energy and data, slot by slot. */
export function Arrivals(): JSX.Element {
  const { slots } = scenario.value;
  return (
    <section class="arrivals" aria-labelledby="arrivals">
      <div class="section-head">
        <h2 id="arrivals">
          Arrivals <small class="for-mouse">Drag a bar, or type</small>
          <small class="for-touch">Hold a bar, then drag</small>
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
          <Slider
            min={0}
            step={1}
            max={Math.ceil(slots / PAGE) - 1}
            value={firstShown.value / PAGE}
            onSlide={(index) => {
              select(index * PAGE);
            }}
          />
        </label>
      )}
      <UserChoice />
      {shownUsers.value.map((user) => (
        <div key={user} class={`user ${userClass(user)}`}>
          <Series user={user} kind="energy" />
          <Series user={user} kind="data" />
        </div>
      ))}
      <AddAndRemove />
    </section>
  );
}
