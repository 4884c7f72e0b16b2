// The address bar: which page is open, and the scenario of a link for as long as it is the one on show.
import { parseNetwork } from '@coopmac/model';
import { signal } from '@preact/signals';
import { withoutAbsent } from '../users.js';
import { messageOf } from '../words.js';
import { fromFragment, holdsScenario, toFragment, type Linked, type LinkedCode } from './link.js';
import { load, notice, scenario, source } from './state.js';

export type Page = 'schedule' | 'laboratory';

/** Links of the first release reach the laboratory by this fragment. */
const OLD_LABORATORY = '#laboratory';
/** Marks the history entries between which the reader moved inside the page. Going back to one opens no link. */
const INSIDE = 'inside';

const pageInAddress = (): Page =>
  location.hash === OLD_LABORATORY || new URLSearchParams(location.search).get('page') === 'laboratory'
    ? 'laboratory'
    : 'schedule';

export const page = signal(pageInAddress());

/** Code that came in a link, until the laboratory has put it in its editor. */
export const arrivedCode = signal<LinkedCode>({});

/** What the address bar holds. */
const link = signal<(Linked & { readonly fragment: string }) | null>(null);

export const addressOf = (to: Page): string =>
  `${location.pathname}${to === 'laboratory' ? '?page=laboratory' : ''}${link.value?.fragment ?? ''}`;

function showAddress(): void {
  history.replaceState(history.state, '', addressOf(page.peek()));
}

/** Takes a link out of the address bar where an edit has outdated it, so that a reload brings back the edit. */
export function dropLinkUnless(isCurrent: (linked: Linked) => boolean): void {
  const linked = link.peek();
  if (!linked || isCurrent(linked)) return;
  link.value = null;
  showAddress();
}

async function openLink(fragment: string): Promise<void> {
  try {
    const linked = await fromFragment(fragment);
    const isEdited = scenario.value !== source.value.scenario;
    link.value = null;
    if (JSON.stringify(withoutAbsent(linked.scenario)) !== JSON.stringify(parseNetwork(scenario.value))) {
      const note = `The scenario that the link holds.${isEdited ? ' Your edits are in the list above, under “Recent”.' : ''}`;
      load({ name: 'From a link', note, scenario: linked.scenario });
    }
    link.value = { ...linked, scenario: scenario.value, fragment };
    arrivedCode.value = { code: linked.code, channel: linked.channel };
  } catch (error) {
    notice.value = { tone: 'error', text: messageOf(error) };
  }
}

async function readAddress(isLoading: boolean): Promise<void> {
  page.value = pageInAddress();
  const isLink = holdsScenario(location.hash) && (isLoading || history.state !== INSIDE);
  if (isLink) await openLink(location.hash);
  else showAddress();
}

/** Opens the address's page and scenario, now and whenever it changes. */
export async function followAddress(): Promise<void> {
  await readAddress(true);
  addEventListener('popstate', () => void readAddress(false));
  scenario.subscribe((current) => {
    dropLinkUnless((linked) => linked.scenario === current);
  });
}

export function goTo(to: Page): void {
  if (to === page.value) return;
  history.replaceState(INSIDE, '');
  history.pushState(INSIDE, '', addressOf(to));
  page.value = to;
  scrollTo(0, 0);
}

/** Puts the scenario, and any code, into the address bar and on the clipboard. Says which of the two worked. */
export async function copyLink(code: LinkedCode): Promise<string> {
  const linked = { scenario: scenario.value, ...code };
  link.value = { ...linked, fragment: await toFragment(linked) };
  showAddress();
  const address = location.href;
  dropLinkUnless(() => linked.scenario === scenario.value);
  try {
    await navigator.clipboard.writeText(address);
    return 'The link is on the clipboard.';
  } catch {
    return 'The link is in the address bar.';
  }
}
