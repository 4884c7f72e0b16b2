import { InputError, mapPair, parseScenario, type Scenario, type User } from '@coopmac/model';
import { batch, signal } from '@preact/signals';
import { presets, sourceOf, type Source } from './presets.js';

/** What was last chosen or opened, before any edit. */
export const source = signal(sourceOf(presets[0]));

/** Always valid: an edit that would break it is refused, so the last good result stays. */
export const scenario = signal(source.value.scenario);

/** What became of the last file or link. */
export const notice = signal<{ readonly tone: 'error' | 'info'; readonly text: string } | null>(null);

export function load(next: Source, warnings: readonly string[] = []): void {
  batch(() => {
    source.value = next;
    scenario.value = next.scenario;
    notice.value = warnings.length > 0 ? { tone: 'info', text: warnings.join('\n') } : null;
  });
}

/** Changes some fields. Throws an `InputError`, and changes nothing, where the outcome is no valid scenario. */
export function edit(change: Partial<Scenario>): void {
  scenario.value = parseScenario({ ...scenario.value, ...change });
}

export function editUser(user: 0 | 1, change: Partial<User>): void {
  edit({ users: mapPair(scenario.value.users, (old, k) => (k === user ? { ...old, ...change } : old)) });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs an edit. Returns why it was refused, with the field's label in place of its path, or else `null`. */
export function refusalOf(label: string, attempt: () => void): string | null {
  try {
    attempt();
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.problems;
    return path !== '' && message.startsWith(path) ? label + message.slice(path.length) : message;
  }
}
