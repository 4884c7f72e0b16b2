import { redo, undo } from './state.js';

/** Text that is being typed has an undo of its own. A field whose text has taken effect says that it is settled. */
const OWN_UNDO = 'dialog *, [contenteditable], input:not([type], [data-settled=true])';

/** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes. ⌘ counts as Ctrl. */
export function followShortcuts(): void {
  addEventListener('keydown', (event) => {
    const { target, ctrlKey, metaKey, shiftKey, altKey } = event;
    if (!(ctrlKey || metaKey) || altKey || (target instanceof Element && target.matches(OWN_UNDO))) return;
    // On a keyboard without Latin letters, the key's place counts.
    const letter = (/^[a-z]$/i.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
    if (letter !== 'z' && !(letter === 'y' && ctrlKey)) return;
    event.preventDefault();
    if (letter === 'y' || shiftKey) redo();
    else undo();
  });
}
