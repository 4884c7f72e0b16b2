import { describeField, getField, mapPair, setField } from '@coopmac/model';
import type { JSX } from 'preact';
import { Field, type FieldProps } from '../components/field.js';
import { edit, replace, scenario, unitOf } from '../session/state.js';

interface SettingProps extends Pick<FieldProps, 'label' | 'compact' | 'disabled'> {
  /** Such as `receiverNoise`, `battery` or `users[0].battery`. */
  readonly field: string;
  /** What an empty field means. Without it the field cannot be emptied. */
  readonly empty?: string | undefined;
}

/** One number of the scenario. */
export function Setting({ field, empty, ...props }: SettingProps): JSX.Element {
  const held = getField(scenario.value, field);
  const value = typeof held === 'number' ? held : undefined;
  const commit = (next: number | null = null): void => {
    edit({ [field]: next });
  };
  const varies = typeof held === 'object';
  /** The model lets no single number stand in for a series, so a gain that varies is first made constant. */
  const flatten = (next: number): void => {
    const { name, user = 0 } = describeField(field);
    const users = mapPair(scenario.value.users, (old, k) => (k === user ? { ...old, [name]: 1 } : old));
    replace(setField({ ...scenario.value, users }, field, next));
  };
  return (
    <Field
      {...props}
      kind={describeField(field).kind}
      unit={unitOf(field)}
      unitKey={field}
      value={value}
      placeholder={varies ? 'varies by slot' : empty}
      onCommit={varies ? flatten : commit}
      onClear={empty === undefined ? undefined : commit}
    />
  );
}
