import { find } from './dom.js';

/** The demo keeps the reader's choice under the same key. */
const KEY = 'coopmac-theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const { dataset } = document.documentElement;

/** A browser may forbid storage. The choice then lasts for one page. */
function withStorage<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Shows the theme that the reader chose, or else the system's. */
export function showTheme(): void {
  dataset.theme = withStorage((storage) => storage.getItem(KEY)) ?? (systemIsDark.matches ? 'dark' : 'light');
}

/** Makes the button switch the theme, and calls back after each change. */
export function setUpThemeButton(onChange: () => void): void {
  const button = find('#theme');
  const other = (): string => (dataset.theme === 'dark' ? 'light' : 'dark');
  const label = (): void => button.setAttribute('aria-label', `Switch to the ${other()} theme`);
  label();
  button.addEventListener('click', () => {
    const theme = (dataset.theme = other());
    withStorage((storage) => storage.setItem(KEY, theme));
    label();
    onChange();
  });
  systemIsDark.addEventListener('change', () => {
    showTheme();
    label();
    onChange();
  });
}
