/** Whether a path or URL names TypeScript. */
export const isTypeScript = (path: string): boolean => /\.[cm]?ts$/.test(path);

/** Removes the types, without checking them. Every line stays where it was, so a stack needs no source map. */
export async function withoutTypes(source: string): Promise<string> {
  const { transform } = await import('sucrase');
  return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
}
