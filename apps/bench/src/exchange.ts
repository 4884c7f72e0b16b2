import { spawnSync } from 'node:child_process';

/** Sends a command its job as JSON, and parses what it prints. Its errors go to standard error; a crash gives `null`. */
export function exchangeJson(command: string, args: string[], job: unknown): unknown {
  const { status, stdout } = spawnSync(command, args, {
    input: JSON.stringify(job),
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return status === 0 ? JSON.parse(stdout) : null;
}
