import type { ComponentChildren, JSX } from 'preact';
import iconUrl from '../icon.svg';
import { addressOf, goTo, page, type Page } from '../session/address.js';
import { chooseTheme, theme } from '../session/theme.js';
import { Icon } from './icon.js';

/** A link to one of the two pages. It does not load the page again, so the edits can still be undone. */
export function PageLink({ to, children }: { to: Page; children: ComponentChildren }): JSX.Element {
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    goTo(to);
  }
  return (
    <a href={addressOf(to)} aria-current={page.value === to ? 'page' : undefined} onClick={follow}>
      {children}
    </a>
  );
}

export function Header(): JSX.Element {
  const other = theme.value === 'dark' ? 'light' : 'dark';
  return (
    <header>
      <span class="brand">
        <img src={iconUrl} alt="" width="26" height="26" /> <span>coopmac</span>
      </span>
      <nav>
        <PageLink to="schedule">Demo</PageLink>
        <PageLink to="laboratory">Laboratory</PageLink>
        {/* These stand beside the page only where `npm run site` built them. */}
        {import.meta.env.MODE === 'site' && <a href="manual/index.html">Manual</a>}
        {import.meta.env.MODE === 'site' && <a href="api/index.html">Reference</a>}
      </nav>
      <button
        class="quiet"
        aria-label={`Switch to the ${other} theme`}
        onClick={() => {
          chooseTheme(other);
        }}
      >
        <Icon name="theme" />
      </button>
    </header>
  );
}
