// The arithmetic that turns a data sheet's figures into joules, seconds and series.
import { durationAt, TIME_TOLERANCE, type Network, type Packet } from '../scenario/scenario.js';

/** The slots of a network. */
export type Time = Pick<Network, 'slots' | 'slotDuration' | 'durations'>;

/** Joules that a capacitor gives while it falls from one voltage to another. */
export const capacitorEnergy = (farads: number, from: number, to: number): number =>
  0.5 * farads * (from - to) * (from + to);

/** Seconds on air at the code rate 4/5, with a preamble of 8 symbols, an explicit header and a checksum. */
export function loraAirtime(payload: number, lora: NonNullable<Packet['lora']>): number {
  const { spreadingFactor, bandwidth, header } = lora;
  const symbol = 2 ** spreadingFactor / bandwidth;
  // Long symbols carry two bits fewer, so that the clocks may drift.
  const bitsPerSymbol = spreadingFactor - (symbol >= 0.016 ? 2 : 0);
  const bytes = Math.ceil((payload + header) / 8);
  const blocks = Math.max(0, Math.ceil((8 * bytes - 4 * spreadingFactor + 44) / (4 * bitsPerSymbol)));
  return ((20.25 + 5 * blocks) * 2 ** spreadingFactor) / bandwidth;
}

/** The packet with the airtime that its `lora` gives, and the energy that its `draw` gives. */
export function workedOut(packet: Packet): Packet {
  const { payload, lora, draw, overhead = 0 } = packet;
  const airtime = lora ? loraAirtime(payload, lora) : packet.airtime;
  return { ...packet, airtime, energy: draw === undefined ? packet.energy : draw * airtime + overhead };
}

/** Fills in what arrives in each slot, where an amount comes whole at time 0 and after each period. */
export function fillPeriodic(values: number[], time: Time, amount: number, every: number): void {
  let [end, earlier] = [0, 0];
  for (let slot = 0; slot < time.slots; slot++) {
    end = time.durations ? end + durationAt(time as Network, slot) : (slot + 1) * time.slotDuration;
    const periods = end / every;
    // An arrival on the border of two slots belongs to the later one, whichever way the division was rounded.
    const isOnBorder = Math.abs(periods - Math.round(periods)) <= TIME_TOLERANCE * periods;
    const count = isOnBorder ? Math.round(periods) : Math.ceil(periods);
    values[slot] = amount * (count - earlier);
    earlier = count;
  }
}
