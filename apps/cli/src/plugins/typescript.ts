import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Whether a path or URL names TypeScript. */
export const isTypeScript = (path: string): boolean => /\.[cm]?ts$/.test(path);

/** Removes the types, without checking them. Every line stays where it was, so a stack needs no source map. */
export type TypeRemover = (source: string) => string;

/** The compiler is slow to load, so it is loaded only on demand. */
export async function typeRemover(): Promise<TypeRemover> {
  const { transform } = await import('sucrase');
  return (source) => transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
}

/**
 * What else an import that was not found may mean, each with the context in which to look for it. In TypeScript,
 * `./helper.js` and `./helper` may be `./helper.ts`. Our own libraries need not be installed beside a plug-in.
 */
export function otherMeanings<Context>(specifier: string, context: Context): [string, Context][] {
  const library = /^@?coopmac(\/.+)$/.exec(specifier)?.[1];
  if (library)
    return ['@coopmac', 'coopmac'].map((scope) => [scope + library, { ...context, parentURL: import.meta.url }]);
  if (!specifier.startsWith('.')) return [];
  const spellings = [
    specifier.replace(/\.([cm]?)js$/, '.$1ts'),
    `${specifier}.ts`,
    `${specifier}.js`,
    `${specifier}/index.ts`,
  ];
  return spellings.map((spelling) => [spelling, context]);
}

/** What a hook of Node's loader answers for TypeScript. It is always an ES module, so that it needs no `package.json`. */
export function loadTypeScript(
  url: string,
  withoutTypes: TypeRemover,
): { format: 'module'; source: string; shortCircuit: true } {
  try {
    return { format: 'module', source: withoutTypes(readFileSync(fileURLToPath(url), 'utf8')), shortCircuit: true };
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const refusal = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ''));
    throw Object.assign(refusal, { stack: `${url}:${loc?.line ?? 1}\n${String(refusal)}` });
  }
}
