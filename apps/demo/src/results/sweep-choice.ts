import { describeField, getField, type FieldValue, type Network } from '@coopmac/model';
import { USER_FIELDS } from '@coopmac/model/internal';
import type { Range } from '../session/state.js';
import { typicalValue } from '../units.js';
import { hasPackets, hasPlaceFor, isUsed, lackOf, RADIO_SETTINGS } from '../users.js';

const POINTS = 9;
/** Ends that are further apart than this factor are joined in equal ratios, and others in equal steps. */
const WIDE_RANGE = 50;

/** Series are multiplied, and so are gains, which may be series. */
export const isMultiplied = (field: string): boolean => /^(?:energy|data)$|Gain$/.test(field);

/** The fields that make a difference to this scenario. */
export function sweepableFields(scenario: Network): string[] {
  const { users } = scenario;
  const ofRadio = RADIO_SETTINGS.filter((name) => {
    const { kind } = USER_FIELDS[name];
    return (
      kind && kind !== 'voltage' && hasPlaceFor(scenario, name) && users.some((_, k) => !lackOf(scenario, k, name))
    );
  });
  const isShared = users.length > 1;
  const links = [
    'receiverGain',
    ...(isShared ? ['partnerGain'] : []),
    ...(hasPackets(scenario) ? [] : ['receiverNoise', ...(isShared ? ['partnerNoise'] : []), 'bandwidth']),
  ];
  return ['battery', 'energy', ...(users.some(({ data }) => data) ? ['data'] : []), ...links, ...ofRadio];
}

/** A range around the field's value, or around one that suits the scenario. */
export function usualRange(scenario: Network, field: string): Range {
  const { kind = 'gain' } = describeField(field);
  if (isMultiplied(field)) return kind === 'gain' ? { from: 0.1, to: 10 } : { from: 0, to: 2 };
  const held = getField(scenario, field);
  const value = typeof held === 'number' ? held : 0;
  if (kind === 'share') return value > 0 && value < 0.2 ? { from: value / 5, to: 2 * value } : { from: 0.2, to: 1 };
  if (/Noise$|^bandwidth$/.test(field)) return { from: value / 10, to: value * 10 };
  const room = Math.min(...scenario.users.map(({ battery = Infinity }) => battery));
  if (field === 'initialEnergy' && room < Infinity) return { from: 0, to: room };
  // A node that sleeps dies without a battery.
  if (field === 'battery' && value > 0 && isUsed(scenario, 'sleepPower')) return { from: value / 2, to: 2.5 * value };
  const typical = typicalValue(scenario, kind) * (field === 'battery' || field === 'buffer' ? 4 : 1);
  const least = field === 'battery' ? Math.max(...scenario.users.map((user) => user.initialEnergy ?? 0)) : 0;
  return { from: least, to: 2 * (value || Number(Math.max(typical, least).toPrecision(1))) };
}

export function valuesOf(field: string, { from, to }: Range, inDecibels: boolean): FieldValue[] {
  const isWide = Math.min(from, to) > 0 && (inDecibels || Math.max(from / to, to / from) > WIDE_RANGE);
  const values = Array.from({ length: POINTS }, (_, i) => {
    const share = i / (POINTS - 1);
    return Number((isWide ? from * (to / from) ** share : from + share * (to - from)).toPrecision(14));
  });
  return [...new Set(values)].map((value) => (isMultiplied(field) ? { factor: value } : value));
}
