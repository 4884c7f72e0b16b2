import { effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { Arrivals } from '../editor/arrivals.js';
import { Packets } from '../editor/packets.js';
import { Settings } from '../editor/settings.js';
import { SourcePicker } from '../editor/source-picker.js';
import { Charts } from '../results/charts.js';
import { Summary, Ticker } from '../results/summary.js';
import { page } from '../session/address.js';
import { Header } from './header.js';
import { Intro } from './intro.js';
import { Messages } from './messages.js';

const TITLES = { schedule: document.title, laboratory: 'coopmac: race your own optimizer' };

/** The laboratory and its code editor are fetched when they are first wanted. */
const laboratory = signal<JSX.Element>(<p class="note">Loading the laboratory…</p>);

effect(() => {
  document.title = TITLES[page.value];
  if (page.value !== 'laboratory') return;
  import('../laboratory/laboratory.js')
    .then(({ opened }) => opened)
    .catch(() => <Messages isError texts={['The laboratory did not load. Check the connection, and reload.']} />)
    .then((content) => (laboratory.value = content), console.error);
});

function Schedule(): JSX.Element {
  return (
    <>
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
        <Packets />
        <Charts />
      </div>
    </>
  );
}

export function App(): JSX.Element {
  return (
    <div class="page">
      <Header />
      <main class={page.value}>{page.value === 'schedule' ? <Schedule /> : laboratory.value}</main>
      <footer>
        The problem and the published method are from Gurakan, Kaya and Ulukus, “Energy Harvesting Cooperative Multiple
        Access Channel with Data Arrivals”. Everything is computed and kept in your browser, and your files never leave
        it. <a href="licences.txt">Licences</a>
      </footer>
    </div>
  );
}
