import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';
import { packageFolders, root } from '../workspace.js';

const filesIn = (folder, pattern, recursive) =>
  readdirSync(folder, { recursive })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

function tokensOf(markdown) {
  const tokens = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

/**
 * Each fenced block. `title` is the file name in a fence such as ```js title="mine.js", `role` is the second word of
 * one such as ```text output, and `section` counts the headings before it.
 */
export function blocksIn(markdown) {
  let section = 0;
  return tokensOf(markdown).flatMap(({ type, lang = '', text }) => {
    if (type === 'heading') section++;
    const [language, role] = lang.split(/ +/);
    return type === 'code' ? { language, role, title: /title="(.+?)"/.exec(lang)?.[1], section, text } : [];
  });
}

/** The blocks, links and anchors of a Markdown file. */
export function readPage(path) {
  const markdown = readFileSync(path, 'utf8');
  const tokens = tokensOf(markdown);
  const slugger = new GithubSlugger();
  const plain = (token) => token.tokens?.map(plain).join('') ?? token.text;
  const inHtml = ({ raw }) => [...raw.matchAll(/\b(?:src|srcset|href)="(.+?)"/g)].map((match) => match[1]);
  return {
    name: relative(root, path),
    path,
    blocks: blocksIn(markdown),
    links: tokens.flatMap((token) => (token.type === 'html' ? inHtml(token) : (token.href ?? []))),
    anchors: tokens.filter(({ type }) => type === 'heading').map((heading) => slugger.slug(plain(heading))),
  };
}

const readmeBlocks = (folder) => readPage(join(folder, 'README.md')).blocks;

/** The first program in a package's README. */
export const firstExample = (folder) => readmeBlocks(folder).find(({ language }) => /^[jt]s$/.test(language))?.text;

/** The packages that a package's README says to install. */
export function packedNames(folder) {
  const [sentence] = /^\[Install\].*/m.exec(readFileSync(join(folder, 'README.md'), 'utf8'));
  return Array.from(sentence.matchAll(/`@coopmac\/(\w+)`/g), ([, name]) => name);
}

/** Every README, and every page of the manual. */
export const pages = [
  ...[root, join(root, 'python'), ...packageFolders()].flatMap((folder) => filesIn(folder, /^README\.md$/, false)),
  ...filesIn(join(root, 'docs'), /\.md$/, true),
].map(readPage);

/** The blocks in the doc comments of a package's source, as if they were one page. */
export function commentPage(folder) {
  const comments = filesIn(join(folder, 'src'), /\.ts$/, true).flatMap(
    (path) => readFileSync(path, 'utf8').match(/\/\*\*[^]*?\*\//g) ?? [],
  );
  const texts = comments
    .filter((comment) => comment.includes('@example'))
    .map((comment) => comment.replace(/^ *\* ?/gm, ''));
  return { name: `${relative(root, folder)}/src`, blocks: blocksIn(texts.join('\n\n# Next\n\n')) };
}
