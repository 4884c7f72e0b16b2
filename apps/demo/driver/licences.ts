// Vite's own list of licences leaves out what only a worker or a style sheet brings in, such as a font.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Partial<Record<string, string>>;
  const texts = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file));
  return [[name, version, license].join(' ').trim(), ...texts.map(read)].join('\n\n');
}

/**
 * Plug-ins that write `licences.txt`, with the licence of each package from which code or a font is bundled.
 *
 * @param copied - Files of packages that are shipped beside the bundle.
 */
export function licences(copied: readonly string[] = []): { ofPage: Plugin; ofWorker: Plugin } {
  const files = new Set(copied);
  function note(bundle: Rolldown.OutputBundle, root: string): void {
    for (const output of Object.values(bundle)) {
      const sources = output.type === 'chunk' ? output.moduleIds : output.originalFileNames;
      for (const source of sources) files.add(resolve(root, source.replace('\0', '')));
    }
  }
  const ofWorker: Plugin = {
    name: 'note-packages',
    generateBundle(_, bundle) {
      note(bundle, this.environment.config.root);
    },
  };
  const ofPage: Plugin = {
    name: 'write-licences',
    generateBundle(_, bundle) {
      note(bundle, this.environment.config.root);
      const folders = new Set([...files].flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
      const notices = Array.from(folders, noticeOf).sort();
      const source = ['The licences of the fonts and libraries in these pages.', ...notices].join(
        `\n\n${'='.repeat(80)}\n`,
      );
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\ufeff${source}\n` });
    },
  };
  return { ofPage, ofWorker };
}
