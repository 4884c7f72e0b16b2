import { counted } from '../words.js';

/** What the laboratory's editor holds. */
export interface Draft {
  readonly code: string;
  /** Whether it came in a link and has not been run. */
  readonly isForeign?: boolean;
  /** Whether it was typed in the place of the one before, which then need not be kept. */
  readonly isTyped?: boolean;
}

/** By the name that the code gives its part, or else by its first line. */
export function titleOfCode(code: string): string {
  const lines = code.trim().split('\n');
  const name = /\bname:\s*['"`](.+?)['"`]/.exec(code)?.[1] ?? lines[0].replace(/^\W+/, '');
  return `${name.slice(0, 30)}, ${counted(lines.length, 'line')}`;
}
