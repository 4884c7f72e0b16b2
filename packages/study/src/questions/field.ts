import { describeField, InputError, quote, type FieldDescription } from '@coopmac/model';

/** What the option `field` names. Throws `InputError` where it is missing or unknown. */
export function fieldOf(field: unknown): FieldDescription {
  if (typeof field === 'string') return describeField(field);
  const message = `field is ${quote(field)}. Name the field to vary, such as "battery" or "users[0].energy".`;
  throw new InputError([{ path: 'field', message }]);
}
