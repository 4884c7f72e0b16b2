import { computed, signal } from '@preact/signals';
import { scenario } from '../session/state.js';

/** A week of hours. A longer scenario is edited one such page at a time. */
export const PAGE = 168;

const wantedSlot = signal(0);

/** Both are counted from 0. */
export const selected = computed(() => Math.min(wantedSlot.value, scenario.value.slots - 1));
export const firstShown = computed(() => selected.value - (selected.value % PAGE));

export function select(slot: number): void {
  wantedSlot.value = Math.max(0, Math.min(slot, scenario.value.slots - 1));
}

const wantedUser = signal(0);
export const selectedUser = computed(() => Math.min(wantedUser.value, scenario.value.users.length - 1));

/** The users whose fields are on show: both of a pair, and of more the selected one. */
export const shownUsers = computed(() => {
  const { users } = scenario.value;
  return users.length > 2 ? [selectedUser.value] : [...users.keys()];
});

export function selectUser(user: number): void {
  wantedUser.value = user;
}
