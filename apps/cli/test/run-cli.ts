import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const bin = fileURLToPath(new URL('../bin/coopmac.js', import.meta.url));

/** Starts the built command. `ended` gives `{ status, signal, stdout, stderr }`. */
export function start(args, { cwd = undefined, nodeFlags = [] } = {}) {
  const child = spawn(process.execPath, [...nodeFlags, bin, ...args], { cwd });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  // A command that refuses its flags never reads its input.
  child.stdin.on('error', () => undefined);
  const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, ...output })));
  return { child, ended };
}

/** Runs the built command to its end, with `input` as its standard input. */
export function coopmac(args, { input = '', ...options } = {}) {
  const { child, ended } = start(args, options);
  child.stdin.end(input);
  return ended;
}

/** Runs a command that must succeed, with `--json`, and parses what it prints. */
export async function coopmacJson(args, options = {}) {
  const { status, stdout, stderr } = await coopmac([...args, '--json'], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Runs a command that must refuse its input: status 2, a message that matches, no stack and no output. */
export async function expectRefusal(args, message, options = {}) {
  const { status, stdout, stderr } = await coopmac(args, options);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}

/** A folder that lasts for the current test. A file's content is text, bytes, or data to write as JSON. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'coopmac-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const raw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), raw ? content : JSON.stringify(content));
  }
  return folder;
}

/** Parses JSON Lines, of which the last must be whole too. */
export function jsonLines(text) {
  const lines = text.split('\n');
  expect(lines.pop()).toBe('');
  return lines.map((line) => JSON.parse(line));
}
