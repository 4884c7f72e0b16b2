import hljs from 'highlight.js';
import { escape } from './escape.js';

const LANGUAGES: Record<string, string> = { octave: 'matlab', m: 'matlab', jsonl: 'json' };

/** A fenced block. `info` is what follows the fence, such as `js title="mine.js"` or `text output`. */
export function codeBlock(text: string, info: string): string {
  const [name = '', role] = info.split(/ +/);
  if (name === 'mermaid') return `<figure class="diagram"><pre>${escape(text)}</pre></figure>`;
  const language = LANGUAGES[name] ?? name;
  const code = hljs.getLanguage(language) ? hljs.highlight(text, { language }).value : escape(text);
  const caption = role === 'output' ? 'Output' : /title="(.+?)"/.exec(info)?.[1];
  return `<figure class="code${role === 'output' ? ' output' : ''}">
${caption ? `<figcaption>${escape(caption)}</figcaption>` : ''}<pre tabindex="0"><code>${code}</code></pre></figure>`;
}
