import { expect, test } from 'vitest';
import { withLowerChoices, withoutCounted, withoutUncounted } from '../../engine/search/choices/edits.js';

/** Each choice is the letter of its site, then its value or word. `most` has the bound of each site, and 99 is usual. */
function proposals(edits, text, most = {}) {
  const choices = text.split(' ').map((token) => {
    const site = token.charCodeAt(0);
    const rest = token.slice(1);
    const isWord = /\D/.test(rest);
    const least = isWord || token[0] === '?' ? 0n : 1n;
    return {
      site,
      least,
      most: BigInt(isWord ? 0 : (most[token[0]] ?? 99)),
      value: isWord ? 0n : BigInt(rest),
      word: isWord ? rest : '',
    };
  });
  const shown = ({ site, value, word }) => String.fromCharCode(site) + (word || value);
  const sites = [{ id: '?'.charCodeAt(0), kind: 'more' }];
  return Array.from(edits({ choices, sites }), (edit) => edit().map(shown).join(' '));
}

test.each([
  ['contracts an edge', 'n4 u1 v2 u2 v3 u3 v4', { u: 4, v: 4 }, 'n3 u1 v2 u2 v3'],
  [
    'drops the weight of a contracted vertex',
    'n3 w50 w60 w70 u1 v2 u2 v3',
    { u: 3, v: 3 },
    'n2 w50 w70 u1 v2',
  ],
  ['hangs the children of a vertex on its parent', 'n4 p1 p2 p3', { p: 3 }, 'n3 p1 p2'],
  ['keeps a permutation one', 'n4 p4 p2 p1 p3', { p: 4 }, 'n3 p3 p1 p2'],
  ['drops a whole test case', 't2 n2 a5 a6 n1 a7', {}, 't1 n1 a7'],
  ['drops one place of two arrays', 'n2 a5 a6 b7 b8', {}, 'n1 a6 b8'],
  ['drops a column of a grid', 'n2 m3 sabc sdef', {}, 'n2 m2 sac sdf'],
])('%s', (_, text, most, smaller) => {
  expect(proposals(withoutCounted, text, most)).toContain(smaller);
});

test('drops a round of a loop without a count, and lowers values by their rank', () => {
  expect(proposals(withoutUncounted, '?1 a5 ?1 a6 ?0')).toContain('?1 a6 ?0');
  expect(proposals(withLowerChoices, 'a70 a20 a70')).toContain('a2 a1 a2');
});
