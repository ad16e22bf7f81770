// A formula as MathJax and MathML take it: as written, but for the few macros that only LaTeX knows.
import { Cursor, sourceOf, type Piece } from './pieces.js';

const RENAMED = new Map([
  ['t', 'texttt'],
  ['emph', 'textit'],
  ['bm', 'boldsymbol'],
  ['mathbbm', 'mathbb'],
  ['textsc', 'text'],
  ['coloneqq', 'mathrel{:=}'],
  ['degree', 'text{°}'],
  ['llbracket', 'mathopen{[\\![}'],
  ['rrbracket', 'mathclose{]\\!]}'],
  ...['tg', 'ctg', 'arctg', 'arcctg'].map((name) => [name, `operatorname{${name}}`] as const),
]);

function portable(pieces: Piece[], onLabel: (label: Piece[]) => void): Piece[] {
  const cursor = new Cursor(pieces);
  const result: Piece[] = [];
  for (let piece = cursor.next(); piece; piece = cursor.next()) {
    const name = piece.kind === 'macro' ? piece.text : '';
    if (name === 'label') onLabel(cursor.argument());
    else if (piece.kind === 'environment' && piece.text === 'dcases')
      cursor.putBack([{ ...piece, text: 'cases' }]);
    else if (piece.kind === 'code') {
      const text = piece.text.replace(/[{}$%#&_]/g, '\\$&');
      result.push({ ...piece, text: `\\texttt{${text}}` });
    } else if (!/^(xspace|nonumber|notag|protect)$/.test(name))
      result.push({ ...piece, text: RENAMED.get(name) ?? piece.text, body: portable(piece.body, onLabel) });
  }
  return result;
}

export function formulaOf(pieces: Piece[], onLabel: (label: Piece[]) => void): string {
  return sourceOf(portable(pieces, onLabel)).replace(/^ +|(?<![\\ ]) +$/g, '');
}
