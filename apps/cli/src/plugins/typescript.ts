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

/** What else an import that was not found may mean. In TypeScript, `./helper.js` and `./helper` may be `./helper.ts`. */
export const otherSpellings = (specifier: string): string[] =>
  specifier.startsWith('.')
    ? [specifier.replace(/\.([cm]?)js$/, '.$1ts'), `${specifier}.ts`, `${specifier}.js`, `${specifier}/index.ts`]
    : [];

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
