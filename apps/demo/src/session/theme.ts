import type { Theme } from '@coopmac/plot';
import { effect, signal } from '@preact/signals';

/** The manual and the reference share this key. */
const CHOSEN = 'coopmac-theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function currentTheme(): Theme {
  try {
    const chosen = localStorage.getItem(CHOSEN);
    if (chosen === 'dark' || chosen === 'light') return chosen;
  } catch {
    // A browser may forbid all storage.
  }
  return systemIsDark.matches ? 'dark' : 'light';
}

/** Follows the system until the reader chooses. */
export const theme = signal(currentTheme());

export function chooseTheme(chosen: Theme): void {
  theme.value = chosen;
  try {
    localStorage.setItem(CHOSEN, chosen);
  } catch {
    // The choice then lasts until the page is left.
  }
}

const refresh = (): Theme => (theme.value = currentTheme());
systemIsDark.addEventListener('change', refresh);
addEventListener('pageshow', refresh);

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
