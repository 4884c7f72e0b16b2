import { AMOUNT, checkNumber, checkSeries, inSlot, isList, LIMIT, POSITIVE, strayKey } from './input.js';
import type { InvertibleCost } from './types.js';

/** A Gaussian link, for {@link shannonCost}. Every field but `bandwidth` is one number, or one for each slot. */
export interface ShannonOptions {
  /** The SNR that one unit of power gives. Default 1. */
  readonly gain?: number | ArrayLike<number> | undefined;
  /** Hertz. The default, 0.5, gives ½·log2(1 + SNR) bits in a slot of length 1. */
  readonly bandwidth?: number | undefined;
  /** The length of a slot, in seconds. Default 1, which makes a slot's power and its energy the same number. */
  readonly durations?: number | ArrayLike<number> | undefined;
  /** The power that the radio never exceeds. Default: no limit. */
  readonly peakPower?: number | ArrayLike<number> | undefined;
  /** The power that it draws on top of that whenever it is on. It then pays to send in bursts. Default 0. */
  readonly circuitPower?: number | ArrayLike<number> | undefined;
}

/** How a slot's data is sent. */
export interface Burst {
  /** The seconds for which the radio is on. It sleeps for the rest of the slot. */
  readonly duration: number;
  /** The power that it radiates meanwhile, without the circuit's. */
  readonly power: number;
}

/** What {@link shannonCost} returns. */
export interface ShannonCost extends InvertibleCost {
  /** The cheapest way to send this much data in a slot. */
  burst(rate: number, slot: number): Burst;
}

const RULES = { gain: AMOUNT, durations: POSITIVE, peakPower: LIMIT, circuitPower: AMOUNT } as const;
const ELSEWHERE = {
  battery: 'It belongs to the link: waterfill({ energy, battery, cost }).',
  slotDuration: 'Give the seconds of a slot as "durations".',
  peak: 'Did you mean "peakPower"?',
  noise: 'Divide "gain" by the noise power.',
};

function check(options: ShannonOptions): void {
  if (typeof options !== 'object' || isList(options)) {
    throw new RangeError('shannonCost takes an object of options, such as shannonCost({ gain: 2 }).');
  }
  const stray = strayKey('shannonCost', options, ['bandwidth', ...Object.keys(RULES)], ELSEWHERE);
  if (stray) throw new RangeError(stray);
  checkNumber('bandwidth', options.bandwidth ?? 1, POSITIVE);
  for (const name of ['gain', 'durations', 'peakPower', 'circuitPower'] as const) {
    const value = options[name];
    if (isList(value)) checkSeries(name, value, RULES[name], value.length);
    else if (value !== undefined) checkNumber(name, value, RULES[name]);
  }
}

/**
 * The rate x, in nats for each second and hertz, that sends the most for each joule: the root of (x − 1)·eˣ + 1 = c,
 * where c is the SNR that the circuit's power would give. The left side is convex, so Newton's method falls to it.
 */
function thriftiestRate(c: number): number {
  let x = Math.min(Math.sqrt(2 * c), 1 + Math.log1p(c));
  for (let step = Infinity; step > 1e-15 * x && x > 0; x -= step) {
    const left = x < 1e-3 ? x * x * (1 / 2 + x * (1 / 3 + x * (1 / 8 + x / 30))) : x * Math.exp(x) - Math.expm1(x);
    step = (left - c) / (x * Math.exp(x));
  }
  return x;
}

/**
 * The cost of a link that carries `bandwidth · log2(1 + gain · power)` bits in each second. With a circuit power, a
 * little data goes in a burst at the power that sends the most for each joule, and the power rises only once the burst
 * fills the slot. That is known as glue pouring.
 *
 * @throws RangeError for an option that is misspelt or out of range.
 *
 * @example
 * ```ts
 * import { shannonCost } from '@coopmac/waterfill';
 *
 * shannonCost({ gain: [1, 0.25] }).energy(1, 1); // 12: one bit in the second slot
 * shannonCost({ circuitPower: 1, durations: 10 }).burst(1, 0); // on for 1.39 s, at the power e − 1
 * ```
 */
export function shannonCost(options: ShannonOptions = {}): ShannonCost {
  check(options);
  const { gain = 1, bandwidth = 0.5, durations = 1, peakPower = Infinity, circuitPower = 0 } = options;
  const natsPerBit = Math.LN2 / bandwidth;
  const lengths = [gain, durations, peakPower, circuitPower].flatMap((each) => (isList(each) ? each.length : []));
  const table = (entry: (slot: number) => number): number | Float64Array =>
    lengths.length > 0 ? new Float64Array(Math.min(...lengths)).map((_, slot) => entry(slot)) : entry(0);

  // Rates x are in nats for each second and hertz. Below `knee` the radio sends bursts at that rate.
  const g = (slot: number): number => inSlot(gain, slot);
  const ceiling = table((slot) => g(slot) && Math.log1p(g(slot) * inSlot(peakPower, slot)));
  const knee = table((slot) => Math.min(thriftiestRate(g(slot) * inSlot(circuitPower, slot)), inSlot(ceiling, slot)));
  const drawn = (x: number, slot: number): number => Math.expm1(x) / g(slot) + inSlot(circuitPower, slot);
  const bits = (x: number, slot: number): number => (x * inSlot(durations, slot)) / natsPerBit;
  const nats = (rate: number, slot: number): number => (natsPerBit * rate) / inSlot(durations, slot);
  const burstSlope = (slot: number): number => (natsPerBit * drawn(inSlot(knee, slot), slot)) / inSlot(knee, slot);

  return {
    energy(rate, slot) {
      if (rate === 0) return 0;
      if (rate > bits(inSlot(ceiling, slot), slot)) return Infinity;
      const x = nats(rate, slot);
      return x < inSlot(knee, slot) ? rate * burstSlope(slot) : inSlot(durations, slot) * drawn(x, slot);
    },
    slope(rate, slot) {
      if (rate >= bits(inSlot(ceiling, slot), slot)) return Infinity;
      const x = nats(rate, slot);
      if (Number.isNaN(inSlot(knee, slot) + x)) return NaN;
      return x < inSlot(knee, slot) ? burstSlope(slot) : (natsPerBit * Math.exp(x)) / g(slot);
    },
    rateAt(level, slot) {
      if (inSlot(ceiling, slot) === 0 || (inSlot(knee, slot) > 0 && level <= burstSlope(slot))) return 0;
      const x = Math.max(inSlot(knee, slot), Math.log((level * g(slot)) / natsPerBit));
      return bits(Math.min(x, inSlot(ceiling, slot)), slot);
    },
    burst(rate, slot) {
      if (rate === 0) return { duration: 0, power: 0 };
      const x = Math.max(nats(rate, slot), inSlot(knee, slot));
      return { duration: (inSlot(durations, slot) * nats(rate, slot)) / x, power: Math.expm1(x) / g(slot) };
    },
    constant: lengths.length === 0 && g(0) > 0 && peakPower === Infinity,
  };
}
