import type { Theme } from '@coopmac/plot';
import { effect, signal } from '@preact/signals';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');

/** Follows the system until the reader switches it. */
export const theme = signal(systemTheme());

systemIsDark.addEventListener('change', () => {
  theme.value = systemTheme();
});

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
