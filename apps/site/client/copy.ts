import { create } from './dom.js';

/** Gives each block of code a button that copies it, where the browser allows that. */
export function addCopyButtons(): void {
  if (!isSecureContext) return;
  for (const code of document.querySelectorAll('.code:not(.output) code')) {
    const button = create('button', { className: 'copy' }, 'Copy');
    button.addEventListener('click', () => {
      navigator.clipboard.writeText(code.textContent).then(
        () => (button.textContent = 'Copied'),
        () => (button.textContent = 'Not allowed'),
      );
      setTimeout(() => (button.textContent = 'Copy'), 1500);
    });
    code.closest('.code')?.append(button);
  }
}
