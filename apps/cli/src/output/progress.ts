import { printable, type Network, type Progress } from '@coopmac/model';
import { formatBits, formatGap, formatSeconds } from '../reports/format.js';

/** Milliseconds since the process began. A command that ends before this shows no progress at all. */
let nextDraw = 500;
let drawn = false;

const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = '\r\x1b[K';

/**
 * Shows one line of progress where standard error is a terminal. It is cheap enough to call in any loop, and needs
 * no timer, which a running solver would hold up.
 */
export function showProgress(describe: () => string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || performance.now() < nextDraw) return;
  nextDraw = performance.now() + REDRAW_MILLISECONDS;
  drawn = true;
  process.stderr.write(ERASE_LINE + printable(describe()).slice(0, (process.stderr.columns || 80) - 1));
}

/** Removes the line. Printing through `output.ts` does this by itself. */
export function clearProgress(): void {
  if (drawn) process.stderr.write(ERASE_LINE);
  drawn = false;
}

/** Slots times users, from which the first iteration alone may take a second. */
const LARGE = 5000;

/** Says at once that a large solve has begun, since it reports nothing before its first iteration ends. */
export function showStart({ slots, users }: Network): void {
  if (slots * users.length >= LARGE) nextDraw = 0;
  showProgress(() => 'Solving: iteration 1');
}

/** An `onIteration` that shows how far a solve has come. */
export function showIteration({ iteration, objective, relativeGap, seconds }: Progress): void {
  showProgress(() => {
    const gap = relativeGap === null ? 'no bound yet' : `gap ${formatGap(relativeGap)}`;
    return `Solving: iteration ${iteration}, ${formatBits(objective)}, ${gap}, ${formatSeconds(seconds)}`;
  });
}
