import { closeSync, openSync } from 'node:fs';
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';

/** The path of each module that has been loaded since the first of the user's, the latest last. */
export const loadedFiles: string[] = [];
let hooks: MessagePort | undefined;

function record(path: string): void {
  loadedFiles.push(path);
  // The hooks read in their own thread. Opening the file in this one makes it an input, which no output may replace.
  closeSync(openSync(path, 'r'));
}

function startHooks(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  register('./typescript.worker.js', { parentURL: import.meta.url, data: port2, transferList: [port2] });
  port1.on('message', record).unref();
  return port1;
}

/** Imports a user's JavaScript or TypeScript, by its absolute path. */
export async function importModule(path: string): Promise<{ default?: unknown }> {
  hooks ??= startHooks();
  try {
    return (await import(pathToFileURL(path).href)) as { default?: unknown };
  } finally {
    for (let posted; (posted = receiveMessageOnPort(hooks));) record(posted.message as string);
  }
}
