// Formulas where nothing can be drawn: on a terminal, and in a tooltip.

/** A dollar sign before a space, or after one at the end, is money. */
export const INLINE_FORMULA = /(?<!\\)\$(?! )((?:\\.|[^$\\])+)(?<! )\$/g;

const SIGNS = new Map(
  Object.entries({
    le: '≤',
    leq: '≤',
    leqslant: '≤',
    ge: '≥',
    geq: '≥',
    geqslant: '≥',
    ne: '≠',
    neq: '≠',
    lt: '<',
    gt: '>',
    cdot: '·',
    times: '×',
    dots: '…',
    ldots: '…',
    cdots: '…',
    sum: 'Σ',
    in: '∈',
    to: '→',
    pm: '±',
    infty: '∞',
    ',': ' ',
    ';': ' ',
    ' ': ' ',
    quad: ' ',
    left: '',
    right: '',
    text: '',
    texttt: '',
    mathrm: '',
    bmod: 'mod',
  }),
);

export function plainFormulas(text: string): string {
  return text.replace(INLINE_FORMULA, (_, tex: string) =>
    tex.replace(/\\([a-z]+|.)/gi, (__, name: string) => SIGNS.get(name) ?? name).replace(/\{(\w*)\}/g, '$1'),
  );
}
