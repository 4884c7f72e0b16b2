import { InputError } from '@coopmac/model';
import { tasks, type Reply, type Request, type TaskName } from './tasks.js';

async function answer<Name extends TaskName>({ task, input }: Request<Name>): Promise<void> {
  const reply = (message: Reply<Name>): void => {
    postMessage(message);
  };
  try {
    const output = await tasks[task](input, (partial) => {
      reply({ output: partial, done: false });
    });
    reply({ output, done: true });
  } catch (error) {
    reply({
      problems: error instanceof InputError ? error.problems : [{ path: '', message: String(error) }],
      done: true,
    });
  }
}

onmessage = ({ data }: MessageEvent<Request<TaskName>>) => void answer(data);
