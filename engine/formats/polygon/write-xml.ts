import { create } from 'xmlbuilder2';
import { printable } from '../../base/text.js';

/** An element as xmlbuilder2 takes it: keys with @ are attributes. */
export type Element = Record<string, unknown>;

/** xmlbuilder2 decodes entities as it reads, leaves what looks like one as it writes, and lets forbidden characters by. */
function asText(_: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return printable(value)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replaceAll('&', '&amp;amp;');
}

export function xmlOf(root: Element): string {
  const escaped = JSON.parse(JSON.stringify(root, asText)) as Element;
  return `${create({ version: '1.0', encoding: 'utf-8' }, escaped).end({ prettyPrint: true })}\n`;
}
