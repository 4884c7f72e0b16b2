import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A built checkout of an earlier release, to measure beside this one. */
export const EARLIER: string | undefined = process.env.COOPMAC_EARLIER || undefined;

/** One of our packages, from this checkout or from another. */
export function importPackage<Exports>(name: string, checkout?: string): Promise<Exports> {
  const path = checkout && pathToFileURL(join(resolve(checkout), 'packages', name, 'dist/index.js')).href;
  return import(path ?? `@coopmac/${name}`) as Promise<Exports>;
}
