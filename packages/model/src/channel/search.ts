// Finds the best setting of a mode that gives only a range.
import type { Response } from './built-in/mode.js';

type Range = readonly [number, number];

/** A place, its value, and a value that no place exceeds if the function is concave. */
interface Top {
  readonly at: number;
  readonly value: number;
  readonly atMost: number;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** These narrow a range to 2e-17 of itself, which is past what doubles tell apart. */
const MOST_STEPS = 80;
/** A concave search ends once the top is proven to be within this share of its value. */
const TOLERANCE = 1e-12;
/** How many of a grid's local maxima are refined, and the steps that take one to 1e-6 of a cell. */
const HILLS_REFINED = 2;
const REFINING_STEPS = 28;

/** Golden section. A concave function lies below each chord outside that chord's own ends, which bounds the top. */
function climb(f: (x: number) => number, [low, high]: Range, steps: number): Top {
  let [a, b, c, d] = [low, low + GOLDEN * (high - low), high - GOLDEN * (high - low), high];
  let [fa, fb, fc, fd] = [f(a), f(b), f(c), f(d)];
  for (let step = 0; ; step++) {
    const value = Math.max(fa, fb, fc, fd);
    const at = value === fa ? a : value === fd ? d : value === fb ? b : c;
    if (!(a < b && b < c && c < d) || step === steps) return { at, value, atMost: value };
    const outer = Math.max(fb + ((fb - fc) * (b - a)) / (c - b), fc + ((fc - fb) * (d - c)) / (c - b));
    const inner = Math.min(
      fb + (Math.max(fb - fa, 0) * (c - b)) / (b - a),
      fc + (Math.max(fc - fd, 0) * (c - b)) / (d - c),
    );
    const atMost = Math.max(value, outer, inner);
    if (atMost - value <= TOLERANCE * Math.abs(value)) return { at, value, atMost };
    if (fb >= fc) {
      [d, fd, c, fc] = [c, fc, b, fb];
      fb = f((b = a + GOLDEN * (d - a)));
    } else {
      [a, fa, b, fb] = [b, fb, c, fc];
      fc = f((c = d - GOLDEN * (d - a)));
    }
  }
}

/** Places across a range, in order: even ones, and some that close in on its lower end, where a power's scale is unknown. */
export function grid([low, high]: Range): number[] {
  const near = Array.from({ length: 10 }, (_, k) => 3 ** (k - 10) / 12);
  const even = Array.from({ length: 11 }, (_, k) => (k + 1) / 12);
  return [low, ...[...near, ...even].map((share) => low + share * (high - low)), high];
}

/** Near the optimum's prices two settings tie, such as silence and a burst, and the grid cannot tell which is higher. */
function scan(f: (x: number) => number, range: Range): Top {
  const places = grid(range);
  const values = places.map((x) => f(x));
  const hills = [...places.keys()].filter((at) => !(values[at - 1] >= values[at] || values[at + 1] > values[at]));
  const tops = hills
    .sort((a, b) => values[b] - values[a])
    .slice(0, HILLS_REFINED)
    .map((at) => {
      const refined = climb(f, [places[Math.max(at - 1, 0)], places.at(at + 1) ?? places[at]], REFINING_STEPS);
      return refined.value > values[at] ? refined : { at: places[at], value: values[at], atMost: values[at] };
    });
  return tops.reduce((best, top) => (top.value > best.value ? top : best));
}

/** Searches one or two numbers. Only a concave search says what no setting exceeds. */
export function searchRange(f: (setting: number[]) => number, ranges: readonly Range[], concave: boolean): Response {
  const top = (g: (x: number) => number, range: Range): Top => (concave ? climb(g, range, MOST_STEPS) : scan(g, range));
  if (ranges.length === 1) {
    const { at, atMost } = top((x) => f([x]), ranges[0]);
    return { setting: [at], atMost: concave ? atMost : undefined };
  }
  const inner = (x: number): Top => top((y) => f([x, y]), ranges[1]);
  const outer = top((x) => inner(x).value, ranges[0]);
  const { at, value, atMost } = inner(outer.at);
  return { setting: [outer.at, at], atMost: concave ? outer.atMost + (atMost - value) : undefined };
}
