import type { JSX } from 'preact';

/** Warnings, or errors that a screen reader announces. */
export function Messages({ texts, isError }: { texts: readonly string[] | undefined; isError?: boolean }): JSX.Element {
  return (
    <>
      {texts?.map((text) => (
        <p class={isError ? 'message error' : 'message'} role={isError ? 'alert' : undefined}>
          {text}
        </p>
      ))}
    </>
  );
}
