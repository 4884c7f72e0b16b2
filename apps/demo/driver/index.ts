// Opens the built page in a real browser, for the tests and the benchmark.
import { fileURLToPath } from 'node:url';
import { chromium, type Browser } from 'playwright-core';
import { preview } from 'vite';
import which from 'which';

export type { Page } from 'playwright-core';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'];

/** Without these, Chromium contacts its maker's hosts as it starts. */
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
];

/** The program that `CHROMIUM` names, or else the first one on the PATH. `undefined` where there is none. */
export const browserPath: string | undefined =
  process.env.CHROMIUM || PROGRAMS.flatMap((name) => which.sync(name, { nothrow: true }) ?? []).at(0);

/** A browser, and a server on the loopback interface. */
export interface Visit {
  readonly browser: Browser;
  /** The page's address. It is below the root, so that anything which relies on the root fails. */
  readonly url: string;
  /** Stops both. */
  close(): Promise<void>;
}

/** Serves a folder, by default the built demo, and starts a headless browser for it. */
export async function startVisit(folder = fileURLToPath(new URL('../page', import.meta.url))): Promise<Visit> {
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    appType: 'mpa',
    root: folder,
    base: '/some/path/',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    const browser = await chromium.launch({ executablePath: browserPath, args: OFFLINE_FLAGS });
    const close = async (): Promise<void> => {
      await browser.close();
      await server.close();
    };
    return { browser, url: server.resolvedUrls?.local[0] ?? '', close };
  } catch (error) {
    await server.close();
    throw error;
  }
}
