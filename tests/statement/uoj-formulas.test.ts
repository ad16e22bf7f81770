import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formulaFaults, loadMathJax, PLAIN_FORMULA } from '../../engine/statement/uoj-formulas.js';
import { packaged, writtenProblem } from '../support/packaged.js';
import { icpc, imported, pairs } from '../support/packages.js';
import { roads } from '../support/roads.js';

const tex = String.raw;
const faultsOf = (...formulas) => formulaFaults('en.md', new Set(formulas));

test.each([
  [tex`\sqrt{2`, 'Missing close brace'],
  ['a_b_c', 'Double subscripts'],
  [tex`\si{m}`, tex`Undefined control sequence \si`],
  [tex`\begin{rcases}a\end{rcases}`, 'Unknown environment'],
  [tex`\text{a\ldots b}`, tex`\ldots is shown as written`],
  [tex`\eqref{a}`, 'shown as ???'],
  [tex`\require{absent}`, 'no extension absent'],
])('$%s$ is named', async (formula, reason) => {
  expect(await faultsOf(formula)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  tex`\mbox{a} \boldsymbol{b} \color{red} \cancel{c}`,
  tex`\require{mathtools} a \coloneqq b`,
  tex`\texttt{a\_b \# \& \\n} \verb|\t|`,
  'a &lt; b',
])('$%s$ is drawn', async (formula) => {
  expect(await faultsOf(formula)).toEqual([]);
});

test('a definition holds on its own page alone', async () => {
  expect(await faultsOf(tex`\def\mine{1}`, tex`\mine`)).toEqual([]);
  expect(await faultsOf(tex`\mine`)).toHaveLength(1);
});

test('MathJax draws every formula that it is not asked about', async () => {
  const mathJax = await loadMathJax();
  const part = fc.constantFrom(
    ...'ab12_^{}-+=<>(),. ',
    '_1',
    '^{a2}',
    tex`\le`,
    tex`\neq`,
    tex`\dots`,
    tex`\cdot`,
  );
  const formula = fc.array(part, { maxLength: 7 }).map((parts) => parts.join(''));
  const isDrawn = (plain) => mathJax.tex2mml(plain).includes('<math');
  fc.assert(
    fc.property(
      formula.filter((each) => PLAIN_FORMULA.test(each)),
      isDrawn,
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test('an import rewrites what only LaTeX knows, and names the rest with its line', async () => {
  const source = tex`$\texttt{a\_b} \textsc{c} \coloneqq \llbracket 9\degree \rrbracket \ctg \begin{dcases}x\end{dcases}$
$\odd$`;
  const { folder, warned } = await imported(icpc('', { 'statement/problem.en.tex': source }));
  expect(warned.match(/.*QOJ cannot draw \S+/g)).toEqual([
    tex`statement/problem.en.tex:2: QOJ cannot draw $\odd$`,
  ]);
  expect((await packaged(folder, 'qoj')).statements[0].markdown).toContain(tex`$\texttt{a_b} \text{c}`);
});

test('package, statement and verify name a broken formula, in HTML too', async () => {
  const cwd = writtenProblem(
    {},
    { ...pairs({ 1: 1, 2: 2, 3: 3 }), 'statement/en.md': '<table><td>$x^$</table>' },
  );
  const fault = 'statement/en.md: QOJ cannot draw $x^$';
  expect((await packaged(cwd, 'qoj')).warned).toContain(fault);
  expect((await roads(['statement'], { cwd })).stderr).toContain(fault);
  const { ready, checks } = (await roads(['verify', '--json'], { cwd })).json;
  expect(ready).toBe(false);
  expect(checks.find(({ name }) => name === 'statement').failures).toEqual([expect.stringContaining(fault)]);
});
