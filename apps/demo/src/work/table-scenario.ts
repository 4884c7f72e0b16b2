// The dialog's choices as a scenario file: the page's settings, with series that name the table's columns.
import {
  getField,
  InputError,
  parseQuantity,
  total,
  type Gain,
  type Network,
  type SeriesFile,
  type User,
} from '@coopmac/model';
import { QUEUE_FIELDS } from '../session/spare.js';
import { optionsOf } from '../upload/options.js';
import { FROM_PAGE, keepsSlots, seriesOf, SUNLIGHT, usersIn, type Form, type PageState } from '../upload/reading.js';

export type References = Readonly<Partial<Record<string, SeriesFile>>>;

/** The series that come from files, by their paths: this table's, and those that the page keeps of earlier ones. */
export function referencesOf(file: string, form: Form, { earlier }: PageState): References {
  const { start } = optionsOf(form);
  const references = seriesOf(usersIn(form)).flatMap(({ path }) => {
    const column = form[`${path}.column`];
    const kept = column === FROM_PAGE ? earlier?.references[path] : undefined;
    if (kept) return [[path, { ...kept, ...(kept.time !== undefined && start !== undefined && { start }) }] as const];
    if (!column || column === FROM_PAGE) return [];
    const options = optionsOf(form, path);
    if (typeof options.area === 'number') {
      const message = `“Panel area” needs its unit, as in “${options.area} cm2” or “${options.area} m2”.`;
      throw new InputError([{ path, message, option: 'area' }]);
    }
    return [[path, { file, ...options, ...(column === SUNLIGHT && { column: undefined }) }] as const];
  });
  return Object.fromEntries(references);
}

function countOf(text = ''): number | undefined {
  if (text.trim() === '') return undefined;
  if (Number.isInteger(Number(text)) && Number(text) >= 1) return Number(text);
  throw new InputError('Number of slots must be a whole number above 0.');
}

function slotsOf(form: Form, base: Network, durations: SeriesFile | undefined): object {
  const slots = countOf(form.slots);
  if (keepsSlots(form))
    return { slotDuration: base.slotDuration, durations: base.durations, slots: slots ?? base.slots };
  if (durations) return { durations, slots };
  const text = form.slotDuration?.trim() || '1 s';
  if (parseQuantity(text, 'time', 'Slot duration') > 0) return { slotDuration: text, slots };
  throw new InputError('Slot duration must be above 0.');
}

export function scenarioFileOf(references: References, form: Form, { scenario: base, spare }: PageState): object {
  const count = Math.max(1, usersIn(form));
  const keeps = keepsSlots(form);
  // In other slots than its own, what varied becomes its mean.
  const fitted = (value: Gain): Gain =>
    typeof value === 'number' || (keeps && value.length === base.slots) ? value : total(value) / value.length;
  const users = Array.from({ length: count }, (_, k) => {
    const radio = spare.users.at(k) ?? spare.users[spare.users.length - 1];
    const series = (name: keyof User): unknown => {
      const path = `users[${k}].${name}`;
      return (
        references[path] ??
        (form[`${path}.column`] === FROM_PAGE && k < base.users.length ? getField(base, path) : undefined)
      );
    };
    if (!series('energy')) throw new InputError(`Choose the column of user ${k + 1}’s energy.`);
    const hasMatrix = radio.partnerGains?.length === count && !series('partnerGain');
    return {
      ...radio,
      ...(!series('data') && Object.fromEntries(QUEUE_FIELDS.map((name) => [name, undefined]))),
      ...(count !== 2 && { transferEfficiency: undefined }),
      energy: series('energy'),
      data: series('data'),
      receiverGain: series('receiverGain') ?? fitted(radio.receiverGain),
      partnerGain: series('partnerGain') ?? fitted(radio.partnerGain),
      partnerGains: hasMatrix ? radio.partnerGains.map(fitted) : undefined,
      sleepPower: series('sleepPower') ?? (radio.sleepPower && fitted(radio.sleepPower)),
    };
  });
  const { bandwidth, receiverNoise, partnerNoise, channel, parameters } = base;
  const weights = users.map((_, k) => spare.weights.at(k) ?? 1);
  const isShared = count > 1 && !(spare.scheme === 'cooperative' && users[0].packets);
  return {
    ...{ bandwidth, receiverNoise, partnerNoise },
    ...(isShared && { scheme: spare.scheme, channel, weights }),
    parameters:
      parameters && Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, fitted(value)])),
    ...slotsOf(form, base, references.durations),
    users,
  };
}
