import { find } from './dom.js';

/** On a narrow screen the menu opens from a button. On a wide one it starts scrolled to this page's entry. */
export function setUpMenu(): void {
  const [button, menu] = [find('#open-menu'), find('#menu')];
  const show = (open: boolean): void => button.setAttribute('aria-expanded', String(open));
  button.addEventListener('click', () => show(button.getAttribute('aria-expanded') === 'false'));
  addEventListener('keydown', ({ key }) => key === 'Escape' && show(false));
  const current = menu.querySelector<HTMLElement>('[aria-current]');
  if (current && current.offsetTop > menu.clientHeight - 40) menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
}
