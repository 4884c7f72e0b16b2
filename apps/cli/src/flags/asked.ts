// The unit in which the user wrote a field, in the file or in `--set`, so that answers can come back in it.
import { describeField, isFactor, presentUsers, type Setting } from '@coopmac/model';
import { askedUnit, isPlainUnit, withCapacitorVoltages, writtenValue, type AskedUnit } from '@coopmac/model/internal';
import type { Input } from './scenario.js';
import { isArea } from './set.js';

/** A scenario with what it was written as. */
export type Written = Pick<Input, 'scenario' | 'written'>;

/** The unit of one user's field. For a series it converts a factor on that series as it now is. */
function unitOf(
  { scenario, written }: Written,
  settings: readonly Setting[],
  name: string,
  user: number,
): AskedUnit | undefined {
  const field = `users[${user}].${name}`;
  const { isSeries, unit } = describeField(field);
  let [text, factor] = [writtenValue(written, field), 1];
  for (const setting of settings) {
    const [about, { value }] = [describeField(setting.field), setting];
    if (about.name !== name || (about.index ?? user) !== user || isArea(setting)) continue;
    if (isFactor(value)) factor *= value.factor;
    else if (typeof value === 'string') [text, factor] = [withCapacitorVoltages(written, field, value), 1];
    else if (isSeries) text = undefined;
  }
  const asked = askedUnit(scenario, field, text);
  if (asked && isSeries) return { ...asked, of: (value) => asked.of(factor * value) };
  return asked && !isPlainUnit(asked.symbol, unit) ? asked : undefined;
}

/** The unit of each user that a field means and who has one. Values in `unit` are converted, so a gain's factors are not. */
export function askedUnits(
  input: Written,
  settings: readonly Setting[] = [],
  field: string,
  unit: string,
): (AskedUnit & { user: number })[] {
  const { name, index, ofUser, isSeries, part } = describeField(field);
  if (!ofUser || part !== undefined || isSeries !== (unit === '×')) return [];
  return (index === undefined ? presentUsers(input.scenario) : [index]).flatMap((user) => {
    const asked = user < input.scenario.users.length && unitOf(input, settings, name, user);
    return asked ? [{ ...asked, user }] : [];
  });
}

/** The one unit in which a value means the same for all users that it acts on, in all these scenarios. */
export function sharedUnit(
  inputs: readonly Written[],
  settings: readonly Setting[] | undefined,
  field: string,
  unit: string,
): AskedUnit | undefined {
  const { name, index } = describeField(field);
  let shared: AskedUnit | undefined;
  for (const input of inputs) {
    const units = askedUnits(input, settings, field, unit);
    const first = (shared ??= units.at(0));
    const harvests = input.scenario.users.filter(
      ({ energy }, user) => user === (index ?? user) && energy.some(Boolean),
    );
    if (!first || units.length < (name === 'energy' ? harvests.length : 1)) return undefined;
    if (units.some(({ symbol, of }) => symbol !== first.symbol || of(1) !== first.of(1))) return undefined;
  }
  return shared;
}
