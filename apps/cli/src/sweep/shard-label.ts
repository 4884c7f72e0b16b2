// What the figures of a shard depend on. Files count by their content, since their paths differ between machines.
import { createHash } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Shard } from '../flags/workers.js';
import { inputPaths } from '../output/destinations.js';
import { statOf } from '../output/places.js';
import { version } from '../version.js';
import { PRESENTATION_FLAGS, type SweepFlags } from './flags.js';

/** Which shard of which study a file holds. */
export interface ShardLabel extends Shard {
  /** A digest of the version, the flags, the plug-ins with what they import, the draws and their traces. */
  readonly study: string;
  /** A digest of each file that a plug-in read only while it ran. Another shard may not have needed it. */
  readonly files?: Readonly<Record<string, string>> | undefined;
}

/** Told of each stage of a shard's run, in this order. */
export interface StudyWatch {
  pluginsLoaded(): void;
  drawsRead(input: Uint8Array | undefined): void;
  label(): ShardLabel;
}

const OUR_FOLDER = dirname(fileURLToPath(import.meta.url)) + sep;

const digestOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

const realFile = (path: string): string | undefined => (statOf(path)?.isFile() ? realpathSync(path) : undefined);

function contentOf(path: string): string {
  try {
    return digestOf(readFileSync(path));
  } catch {
    // The draws that need it have failed, and say why.
    return 'unreadable';
  }
}

/** Watches what a shard of the draws in `file` reads from now on. */
export function watchStudy(file: string | undefined, flags: SweepFlags, shard: Shard): StudyWatch {
  const seen = new Set([...inputPaths(), file ?? ''].map(realFile));
  function newlyRead(): Map<string, string> {
    const paths = [...new Set(inputPaths().flatMap((path) => realFile(path) ?? []))].filter(
      (path) => !seen.has(path) && !path.startsWith(OUR_FOLDER) && basename(path) !== 'package.json',
    );
    for (const path of paths) seen.add(path);
    return new Map(paths.map((path) => [path, contentOf(path)]));
  }
  const parts: unknown[] = [version];
  return {
    pluginsLoaded() {
      const modules = newlyRead();
      const settings = Object.entries(flags).filter(([name]) => ![...PRESENTATION_FLAGS, 'shard'].includes(name));
      const byContent = (_: string, value: unknown): unknown =>
        (typeof value === 'string' && modules.get(realFile(value) ?? '')) || value;
      // Modules load side by side, in no fixed order.
      parts.push(
        JSON.stringify(
          settings.sort(([a], [b]) => (a < b ? -1 : 1)),
          byContent,
        ),
        [...modules.values()].sort(),
      );
    },
    drawsRead(input) {
      parts.push(digestOf(input ?? ''), [...newlyRead().values()]);
    },
    label() {
      const late = Array.from(
        newlyRead(),
        ([path, digest]) => [relative('.', path).replaceAll(sep, '/'), digest] as const,
      );
      return {
        ...shard,
        study: digestOf(JSON.stringify(parts)),
        ...(late.length > 0 && { files: Object.fromEntries(late) }),
      };
    },
  };
}
