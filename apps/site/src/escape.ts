import MarkdownIt from 'markdown-it';

const { utils } = new MarkdownIt();

/** Text as it must stand in HTML. */
export const escape = (text: string): string => utils.escapeHtml(text);
