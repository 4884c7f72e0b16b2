import { setFields, type RadioFeature, type Scenario, type User } from '@coopmac/model';

/** A field that makes a radio differ from the paper's. */
export interface RadioField {
  readonly name: RadioFeature & keyof User;
  readonly hint: string;
  /** What an empty field means. */
  readonly empty?: string;
}

export const RADIO_FIELDS: Readonly<Record<'Radio' | 'Battery' | 'Queue', readonly RadioField[]>> = {
  Radio: [
    { name: 'circuitPower', hint: 'Drawn while awake', empty: '0' },
    { name: 'listenPower', hint: 'More, to overhear', empty: '0' },
    { name: 'amplifierEfficiency', hint: 'The share radiated', empty: '100' },
    { name: 'peakPower', hint: 'The most radiated', empty: 'none' },
  ],
  Battery: [
    { name: 'initialEnergy', hint: 'Held at the start', empty: '0' },
    { name: 'storageEfficiency', hint: 'Survives storing', empty: '100' },
    { name: 'leakage', hint: 'Drains by itself', empty: '0' },
    { name: 'bypass', hint: 'Spend without storing' },
    { name: 'transferEfficiency', hint: 'Reaches the partner', empty: 'none' },
  ],
  Queue: [
    { name: 'deadline', hint: 'Older data is lost', empty: 'none' },
    { name: 'buffer', hint: 'The most it holds', empty: 'none' },
  ],
};

export const RADIO_FIELD_NAMES = Object.values(RADIO_FIELDS).flatMap((fields) => fields.map(({ name }) => name));

/** What the paper's radios have in those fields. */
export const IDEAL_RADIO = Object.fromEntries(
  RADIO_FIELD_NAMES.map((field) => [field, field === 'bypass' ? false : null]),
);

/** The same arrivals, links and battery sizes for the paper's radios. */
export const withIdealRadios = (scenario: Scenario): Scenario =>
  setFields(
    scenario,
    RADIO_FIELD_NAMES.map((field) => ({ field, value: field === 'bypass' ? false : null })),
  );
