import { XMLBuilder } from 'fast-xml-parser';
import { printable } from '../../base/text.js';

/** Keys with @ are attributes. */
export type Element = Record<string, unknown>;

/** XML forbids some characters however they are written. */
function asText(_: string, value: unknown): string {
  return printable(String(value)).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export function xmlOf(root: Element): string {
  const builder = new XMLBuilder({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    suppressBooleanAttributes: false,
    format: true,
    suppressEmptyNode: true,
    tagValueProcessor: asText,
    attributeValueProcessor: asText,
  });
  // Attributes stand in double quotes, so an apostrophe needs no escape.
  return builder
    .build({ '?xml': { '@version': '1.0', '@encoding': 'utf-8' }, ...root })
    .replaceAll('&apos;', "'");
}
