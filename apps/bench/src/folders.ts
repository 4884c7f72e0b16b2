import { existsSync, statSync } from 'node:fs';

/** Whether a path names a folder that exists. */
export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
