// Tells a file that someone wrote from an earlier output of ours.
import { basename, extname } from 'node:path';
import { headOf } from '../base/data.js';
import { isHeaderFile, isSourceFile } from '../problem/languages.js';

/** Besides the languages that are judged here. */
const OTHER_SOURCE =
  /\.(cp|py[23w]|ipynb|kts?|scala|lpr|[cm]?[jt]sx|cs|d|hs|ml|rb|pl|php|lua|swift|zig|nim|jl|r|s|asm|f9[05]|sh|bash|zsh|bat|cmd|ps1|cmake|mk|css|sql|ctd|viva)$|^((gnu)?makefile|cmakelists\.txt|dockerfile)$/i;
const DOCUMENT =
  /\.(md|markdown|rst|tex|sty|cls|bib|typ|jsonc?|ya?ml|toml|xml|conf|cfg|ini|pdf|docx?|xlsx?|pptx?|od[tsp]|png|jpe?g|gif|pem|key)$|^(readme|licen[cs]e|notes?|todo)(\.txt)?$|^\.[^.]+$/i;
/** `package` writes these beside its zip. */
const STATEMENT_COPY = /\.statement(\.[\w-]+)+$/;

const SIGNATURES = { zip: /^PK/, html: /^\s*<(!doctype )?html/i, svg: /^\s*<(\?xml[^>]*>\s*<)?svg/i };
export type OutputFormat = keyof typeof SIGNATURES;

export function isSourceName(path: string): boolean {
  return isSourceFile(path) || isHeaderFile(path) || OTHER_SOURCE.test(basename(path));
}

export function isDocumentName(path: string): boolean {
  return DOCUMENT.test(basename(path));
}

/** What an existing file is, where an output of this format must not replace it. */
export function authoredKind(path: string, bytes: number, format?: OutputFormat): string | undefined {
  if (isSourceName(path)) return 'a source file';
  if (bytes === 0 || STATEMENT_COPY.test(path)) return undefined;
  const head = headOf({ path, bytes, sha256: '' }, 4096).toString('latin1');
  if (/^#!|^\s*#\s*include\s*[<"]/m.test(head) && !SIGNATURES.zip.test(head)) return 'a source file';
  // Office documents are zips too.
  if (format && format !== 'zip' && SIGNATURES[format].test(head)) return undefined;
  if (isDocumentName(path) || head.startsWith('\x7fELF')) return 'a file that roads did not write';
  if (!format || SIGNATURES[format].test(head) || `.${format}`.startsWith(extname(path).toLowerCase() || '?'))
    return undefined;
  return `no ${format} file, so roads did not write it`;
}
