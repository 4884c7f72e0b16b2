import { fromFragment, holdsScenario, toFragment } from './link.js';
import { load, messageOf, notice, scenario } from './state.js';

/** The scenario that the address bar holds. */
let linked = scenario.value;

async function openLink(): Promise<void> {
  if (!holdsScenario(location.hash)) return;
  try {
    linked = await fromFragment(location.hash);
    load({ name: 'From a link', note: 'The scenario that this page’s address holds.', scenario: linked });
  } catch (error) {
    notice.value = { tone: 'error', text: messageOf(error) };
  }
}

/** Opens the address's scenario, now and whenever it changes, and clears the address once an edit has outdated it. */
export async function followLinks(): Promise<void> {
  await openLink();
  addEventListener('hashchange', () => void openLink());
  scenario.subscribe((current) => {
    if (current !== linked && holdsScenario(location.hash)) history.replaceState(null, '', location.pathname);
  });
}

/** Puts the scenario into the address bar and on the clipboard, and says which of the two worked. */
export async function copyLink(): Promise<string> {
  linked = scenario.value;
  history.replaceState(null, '', await toFragment(linked));
  try {
    await navigator.clipboard.writeText(location.href);
    return 'The link is on the clipboard.';
  } catch {
    return 'The link is in the address bar.';
  }
}

export function download(name: string, type: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}
