import type { JSX } from 'preact';
import iconUrl from '../icon.svg';
import { theme } from '../theme.js';
import { Arrivals } from './arrivals.js';
import { Charts } from './charts.js';
import { Icon } from './icon.js';
import { Intro } from './intro.js';
import { Laboratory } from './laboratory.js';
import { Settings } from './settings.js';
import { SourcePicker } from './source-picker.js';
import { Summary, Ticker } from './summary.js';

function Header(): JSX.Element {
  const other = theme.value === 'dark' ? 'light' : 'dark';
  return (
    <header>
      <span class="brand">
        <img src={iconUrl} alt="" width="26" height="26" /> coopmac
      </span>
      <nav>
        <a href="#laboratory">Laboratory</a>
        {/* The reference stands beside the page only where `npm run site` built both. */}
        {import.meta.env.MODE === 'site' && <a href="api/index.html">API reference</a>}
        <button class="quiet" aria-label={`Switch to the ${other} theme`} onClick={() => (theme.value = other)}>
          <Icon name="theme" />
        </button>
      </nav>
    </header>
  );
}

export function App(): JSX.Element {
  return (
    <div class="page">
      <Header />
      <main>
        <Intro />
        <div class="editor card">
          <SourcePicker />
          <Arrivals />
          <Settings />
          <Ticker />
        </div>
        <div class="results">
          <h2 class="unseen">The best schedule</h2>
          <Summary />
          <Charts />
          <Laboratory />
        </div>
      </main>
      <footer>
        The problem and the published method are from Gurakan, Kaya and Ulukus, “Energy Harvesting Cooperative Multiple
        Access Channel with Data Arrivals”. Everything is computed in your browser, and your files never leave it.
      </footer>
    </div>
  );
}
