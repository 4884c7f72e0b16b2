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
/** The steps that refine the best place of a grid, to 1e-6 of a cell. */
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

function scan(f: (x: number) => number, range: Range): Top {
  const places = grid(range);
  const values = places.map((x) => f(x));
  const best = values.indexOf(Math.max(...values));
  const refined = climb(f, [places[Math.max(best - 1, 0)], places.at(best + 1) ?? places[best]], REFINING_STEPS);
  return refined.value > values[best] ? refined : { at: places[best], value: values[best], atMost: values[best] };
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
