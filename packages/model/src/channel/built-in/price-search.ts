import { PairPowers } from './pair-response.js';

/** The search ends once its value is proven to be within this share of the least. */
const TOLERANCE = 5e-14;
const MAX_STEPS = 100;

/** A price that was tried, with the function's value, its slope, and the powers there. */
class Trial {
  price = NaN;
  value = NaN;
  slope = NaN;
  readonly powers = new PairPowers();
}

/**
 * Minimises f(ℓ) = V(ℓ) + (ℓ − cost)·peak over the price ℓ ≥ cost of a user's watt. f is convex, with the slope
 * peak − power. The caller evaluates f at `price` and reports it, for as long as `tell` asks for more.
 *
 * Power is nearly linear in 1/ℓ, so secants in 1/ℓ converge fast. At a kink, or where the SNR is so low that f looks
 * like one, the tangents at the ends of the bracket cross near the minimum. They also bound it from below.
 */
export class PriceSearch {
  /** The price to try next. */
  price = NaN;
  /** The least value so far, and its price. */
  least = NaN;
  bestPrice = NaN;
  /** The powers at the minimum. At a kink they mix both sides so that this user is just at its peak. */
  readonly powers = new PairPowers();
  private cost = NaN;
  private peak = NaN;
  private steps = 0;
  private gap = NaN;
  private wasSecant = false;
  /** The nearest trials below and above the minimum. A side without one has the price NaN. */
  private readonly low = new Trial();
  private readonly high = new Trial();

  /** Begins at `guess`, which is above 0 and at least `cost`. Without a peak there is nothing to search. */
  start(cost: number, peak: number, guess: number): void {
    this.cost = cost;
    this.peak = peak;
    this.price = this.bestPrice = peak === Infinity ? cost : guess;
    this.least = this.gap = Infinity;
    this.low.price = this.high.price = NaN;
    this.steps = 0;
    this.wasSecant = true;
  }

  /** What the limit adds to V at the present price. */
  surcharge(): number {
    return this.price > this.cost ? (this.price - this.cost) * this.peak : 0;
  }

  /** Takes f, this user's power and all the powers at `price`. Returns whether there is a new `price` to try. */
  tell(value: number, power: number, powers: PairPowers): boolean {
    const { price, cost, peak, low, high } = this;
    if (value < this.least) {
      this.least = value;
      this.bestPrice = price;
    }
    this.powers.copy(powers);
    if (peak === Infinity || !(value < Infinity) || ++this.steps > MAX_STEPS) return false;

    const slope = peak - power;
    const side = slope < 0 ? low : high;
    const opposite = slope < 0 ? high : low;
    // The secant's second point is the trial that this one replaces if that was the last, or if a secant just failed.
    const usesSide = side.price > 0 && (!this.wasSecant || Math.abs(side.slope) < Math.abs(opposite.slope));
    const pairedPrice = usesSide ? side.price : opposite.price;
    const pairedSlope = usesSide ? side.slope : opposite.slope;
    side.price = price;
    side.value = value;
    side.slope = slope;
    side.powers.copy(powers);

    const tolerance = TOLERANCE * (this.least + cost * Math.min(power, peak));
    if (!(opposite.price > 0)) return this.widen(power, tolerance);
    const secant = 1 / (1 / price - ((1 / pairedPrice - 1 / price) * slope) / (pairedSlope - slope));
    // Once the step gains next to nothing, twice the step closes the bracket from the other side.
    return this.narrow(Math.abs(slope * (secant - price)) < tolerance / 4 ? 2 * secant - price : secant, tolerance);
  }

  /** Looks for the other side of the minimum, first as if power fell like 1/ℓ and then ever more boldly. */
  private widen(power: number, tolerance: number): boolean {
    const { price, cost, peak } = this;
    // f(ℓ) ≥ (ℓ − cost)·peak, which puts a ceiling on the best price.
    const end = power > peak ? cost + this.least / peak : cost;
    if ((power - peak) * (end - price) <= tolerance) return false;
    const ratio = Math.max(power / peak, 1 / 4);
    const next = price * (this.steps === 1 ? ratio : ratio ** (4 ** (this.steps - 1)));
    this.price = power > peak ? Math.min(next, end) : Math.max(next, cost, tolerance / (2 * peak));
    return this.price > 0 && this.price !== price;
  }

  private narrow(secant: number, tolerance: number): boolean {
    const { low, high } = this;
    const width = high.price - low.price;
    const lowShare = high.slope / (high.slope - low.slope);
    const highShare = -low.slope / (high.slope - low.slope);
    this.powers.mix(low.powers, lowShare, high.powers, highShare);
    const floor = lowShare * low.value + highShare * (high.value - high.slope * width);
    const gap = Math.min(this.least - floor, Math.min(-low.slope, high.slope) * width);
    if (!(gap > tolerance)) return false;

    this.wasSecant = secant > low.price && secant < high.price && (gap < this.gap / 2 || !this.wasSecant);
    this.gap = gap;
    if (this.wasSecant) this.price = secant;
    else if (high.price > 100 * low.price) this.price = Math.sqrt(low.price) * Math.sqrt(high.price);
    else {
      const crossing = low.price + (low.value - high.value + high.slope * width) / (high.slope - low.slope);
      this.price = crossing > low.price && crossing < high.price ? crossing : low.price + width / 2;
    }
    return this.price > low.price && this.price < high.price;
  }
}
