import { join } from 'node:path';
import { escapeHtml } from '../base/escape-html.js';
import { readSmallFile } from '../base/files.js';
import { PACKAGE_ROOT } from '../problem/problem.js';

/** Markup that we wrote. Everything else is text, and is escaped on its way in. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Fragment = Markup | string | number | false | undefined | Fragment[];

function sourceOf(fragment: Fragment): string {
  if (fragment instanceof Markup) return fragment.source;
  if (Array.isArray(fragment)) return fragment.map(sourceOf).join('');
  return fragment === false || fragment === undefined ? '' : escapeHtml(String(fragment));
}

/** A template whose values stay text. Line breaks in the template are dropped, since thousands of cells repeat it. */
export function markup(template: TemplateStringsArray, ...values: Fragment[]): Markup {
  return new Markup(
    template.map((part, index) => part.replace(/\s*\n\s*/g, ' ') + sourceOf(values[index])).join(''),
  );
}

export function asset(name: string): string {
  return readSmallFile(join(PACKAGE_ROOT, 'engine', 'report', 'assets', name))
    .toString()
    .replaceAll('\r\n', '\n');
}
