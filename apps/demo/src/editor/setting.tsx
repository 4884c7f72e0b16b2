import { describeField, getField, setField } from '@coopmac/model';
import type { JSX } from 'preact';
import { Field, type FieldProps } from '../components/field.js';
import { edit, replace, scenario, unitOf } from '../session/state.js';
import { voltsOf } from '../units.js';

interface SettingProps extends Pick<FieldProps, 'label' | 'compact' | 'disabled' | 'unitKey'> {
  /** Such as `receiverNoise`, `battery` or `users[0].battery`. */
  readonly field: string;
  /** What an empty field means. Without it the field cannot be emptied. */
  readonly empty?: string | undefined;
}

/** The model lets no single number stand in for a gain that varies, so that is first made constant. */
function flatten(field: string, next: number): void {
  const { name, index, entry } = describeField(field);
  const users = scenario.value.users.map((old, k) => {
    if (k !== index) return old;
    return entry === undefined
      ? { ...old, [name]: 1 }
      : {
          ...old,
          partnerGain: old.partnerGains ? old.partnerGain : 1,
          partnerGains: scenario.value.users.map((_, to) =>
            to === Number(entry) ? 1 : (old.partnerGains?.[to] ?? old.partnerGain),
          ),
        };
  });
  replace(setField({ ...scenario.value, users }, field, next));
}

/** One number of the scenario. */
export function Setting({ field, empty, unitKey = field, ...props }: SettingProps): JSX.Element {
  const held = getField(scenario.value, field);
  const { kind } = describeField(field);
  const varies = typeof held === 'object';
  const commit = (next: number | null = null): void => {
    if (varies && kind === 'gain' && next !== null) flatten(field, next);
    else edit({ [field]: next });
  };
  return (
    <Field
      {...props}
      kind={kind}
      unit={unitOf(field, unitKey)}
      unitKey={unitKey}
      volts={voltsOf(scenario.value, field)}
      value={typeof held === 'number' && !props.disabled ? held : undefined}
      placeholder={varies ? 'varies by slot' : empty}
      onCommit={commit}
      onClear={empty === undefined ? undefined : commit}
    />
  );
}
