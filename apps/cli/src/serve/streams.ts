import { createInterface } from 'node:readline';
import { InputError } from '@coopmac/model';
import { isInputError, messageOf } from '../errors.js';
import { readDraws } from '../lines/draws.js';
import { write } from '../output/output.js';
import { startSession, type ServeFlags } from './session.js';

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    throw new InputError('The request is not JSON. Put one object on each line.', { cause: error });
  }
}

/** Answers each line of standard input with one of standard output, until the input ends. */
export async function serve(file: string | undefined, flags: ServeFlags): Promise<void> {
  const lines = createInterface({ input: process.stdin, crlfDelay: Infinity })[Symbol.asyncIterator]();
  const next = async (): Promise<string | undefined> => (await lines.next()).value as string | undefined;
  const send = (answer: object): Promise<void> => write(`${JSON.stringify(answer)}\n`);
  try {
    const given: Buffer[] = [];
    for (let line; file === '-' && (line = await next());) given.push(Buffer.from(`${line}\n`));
    const { draws } = await readDraws(file, flags, { content: file === '-' ? Buffer.concat(given) : undefined });
    const { greeting, answer } = await startSession(
      draws.map(({ scenario }) => scenario),
      flags,
    );
    await send(greeting);
    for (let line; (line = await next()) !== undefined;) {
      try {
        await send(await answer(parsed(line)));
      } catch (error) {
        if (!isInputError(error)) throw error;
        await send({ error: messageOf(error) });
      }
    }
  } finally {
    // An open input would keep the process waiting after an error.
    process.stdin.destroy();
  }
}
