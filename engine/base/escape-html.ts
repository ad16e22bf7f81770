import { printableLines } from './text.js';

export function escapeHtml(text: string): string {
  return printableLines(text).replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`);
}
