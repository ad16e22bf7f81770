import fc from 'fast-check';
import { expect, test } from 'vitest';
import { templateOf } from '../../engine/statement/carried.js';
import { LatexReader } from '../../engine/statement/latex/read.js';
import { plainTextOf } from '../../engine/statement/parse-markdown.js';
import { filled } from '../../engine/statement/template.js';
import { statementHtml } from '../../engine/statement/write-html.js';

const tex = String.raw;

function converted(source) {
  const warnings = [];
  const reader = new LatexReader({
    language: 'en',
    picture: (name) => (name.startsWith('map') ? 'map one.png' : undefined),
    constant: (name) => ({ N: '2 \\cdot 10^5' })[name],
    include: (name) =>
      ({ part: { file: 'part.tex', text: 'in \\odd' }, self: { file: 'self.tex', text: '\\input{self}' } })[
        name
      ],
    warn: (message) => warnings.push(message),
  });
  reader.read('a.tex', source);
  const template = templateOf(reader.finish(), { language: 'en', samples: 0, hasSubtasks: false });
  return {
    markdown: template.split('<!-- legend -->')[1].trim(),
    warned: warnings.join('\n'),
    title: reader.title,
  };
}
const html = (markdown) => statementHtml({ markdown, images: new Map() }, { topLevel: 1 }).trim();

test.each([
  [tex`$a_1  \le b*c$, \(x<y\) and $$$z$$$`, tex`$a_1 \le b*c$, $x<y$ and $z$`],
  ['a \\[ x % why\n + 1 \\] b $$y$$', 'a\n\n$$x + 1$$\n\nb\n\n$$y$$'],
  [tex`\begin{align*} a &= b \\ &= c \end{align*}`, tex`$$\begin{aligned}a &= b \\ &= c\end{aligned}$$`],
  [tex`$\t{YES} \text{if $n$}$`, tex`$\texttt{YES} \text{if \(n\)}$`],
  [tex`\textbf{a} \emph{b }c {\it d} e\textbf{f}g \underline{h}`, '**a** *b* c *d* e<b>f</b>g <u>h</u>'],
  [tex`\textbf{a \emph{b}} \emph{$x*y$}`, '**a <i>b</i>** <i>$x*y$</i>'],
  [tex`\t{a\_b --x} {\tt y} \verb|%z_| \texttt{to $n$} \lstinline|q%|`, '`a_b --x` `y` `%z_` `to` $n$ `q%`'],
  ["``a'' <<b>> `c' d's 1--2~--- e \"--- f", "“a” «b» ‘c’ d's 1–2 — e — f"],
  [tex`\"o \'{e} \c c \ss{} 5\% \$ a\_b * <i> \ldots`, tex`ö é ç ß 5% \$ a\_b \* \<i\> …`],
  [
    'a % secret\nb%\nc\n% whole\n\nd\\begin{comment}secret\\end{comment}\\iffalse secret\\else e\\fi',
    'a bc\n\nde',
  ],
  [tex`a\begin{tutorial}{A}secret\end{tutorial}`, 'a'],
  ['1. a\n\n- b\\\\[2pt] c\\\\', '1\\. a\n\n\\- b<br>c'],
  [
    tex`\begin{itemize} \item a \begin{enumerate}[a)] \item b \end{enumerate} \item[c:] d\end{itemize}`,
    '- a\n\n    - a) b\n\n- c: d',
  ],
  [tex`\begin{enumerate}[nosep] \item a \item b \end{enumerate}`, '1. a\n2. b'],
  [
    tex`\begin{enumerate}[label=(\Roman*), start=3] \item a \item\label{b} b \end{enumerate} \ref{b}`,
    '- (III) a\n- (IV) b\n\n(IV)',
  ],
  [tex`\begin{enumerate} \item[x] a \item b \end{enumerate}`, '- x a\n- 1\\. b'],
  [tex`\begin{tabular}{cc} a & b \\ & \\ \end{tabular}`, '| a | b |\n| :-: | :-: |\n|  |  |'],
  [tex`\subfloat[Left]{a} \symbol{"41}\symbol{'102}`, 'a\n\nLeft\n\nAB'],
  [tex`\problemname{\problemyamlname}In \problemyamlname.`, 'In {{title}}.'],
  [
    tex`\begin{tabular}{|l|c|p{2cm}|}\hline A & B & C \\ \hline \multicolumn{2}{c}{$|x|$} & \t{a|b} \\ \end{tabular}`,
    '| A | B | C |\n| --- | :-: | --- |\n| $\\|x\\|$ |  | `a\\|b` |',
  ],
  [tex`\href{http://a.org/b%20c_(d)#e}{the \emph{site}} x`, '[the *site*](http://a.org/b%20c_%28d%29#e) x'],
  [
    tex`a\footnote{one} b \section*{Input} c`,
    'a<sup>1</sup> b\n\n<sup>1</sup> one\n\n<!-- input -->\n\n## Input\n\nc',
  ],
  ['\\begin{verbatim}\n a % b\n\\end{verbatim}', '```text\n a % b\n```'],
  ['\\begin{lstlisting}\n a % $b\n  {c\n\\end{lstlisting}', '```text\n a % $b\n  {c\n```'],
  ['\\begin{lstlisting}[language=C]\na % b\n\\end{lstlisting}', '```text\na % b\n```'],
  [tex`\illustration{.3}{map}{By \textbf{X}} a`, '![](<map one.png>)\n\nBy **X**\n\na'],
  [
    tex`See \ref{f}.\begin{figure}[h]\centering\includegraphics[width=1cm]{map}\caption{A map}\label{f}\end{figure}`,
    'See 1.\n\n![](<map one.png>)\n\nFigure 1: A map',
  ],
  [tex`\epigraph{a}{b}`, '> a\n>\n> — b'],
  [
    tex`\newcommand{\v}{n}\newcommand\p[2][1]{#1..#2}\def\q#1{(#1)}$\le\v \q x$ \p{9} \p[0]{\v{}}`,
    tex`$\le n (x)$ 1..9 0..n`,
  ],
  [tex`\newenvironment{x}[1]{\bf #1: }{!}\begin{x}{A}b\end{x} c`, '**A: b!** c'],
  [tex`$n \le \constant{N}$ \timelimit{} s`, tex`$n \le 2 \cdot 10^5$ {{timeSeconds}} s`],
  [tex`\documentclass{article}\odd\def\n{5}\begin{document}\n\end{document}`, '5'],
  [
    tex`\begin{problem}{T}{in}{out}{1 s}{2 MB} a \OutputFile b \end{problem}`,
    'a\n\n<!-- output -->\n\n## Output\n\nb',
  ],
])('LaTeX %# becomes Markdown', (source, markdown) => {
  expect(converted(source)).toMatchObject({ markdown, warned: '' });
});

test.each([
  ['a\n\\begin{tikzpicture}\\draw;\\end{tikzpicture}', 'a.tex:2: the drawing tikzpicture'],
  ['\n\n\\odd{kept}', 'a.tex:3: the macro \\odd'],
  ['\\includegraphics{lost.eps}', 'a.tex:1: the picture lost.eps'],
  ['\\begin{odd}kept\\end{odd}', 'a.tex:1: the layout of the environment odd'],
  ['\\input{part}', 'part.tex:1: the macro \\odd'],
  ['\\input{nothing}', 'a.tex:1: the macro \\input'],
  ['\\ref{x}', 'a.tex:1: the reference to x'],
])('what cannot be carried is named, and marked in its place: %j', (source, warning) => {
  const { markdown, warned } = converted(source);
  expect(warned).toContain(warning);
  expect(markdown).toContain('[not carried: ');
  expect(markdown.includes('kept')).toBe(source.includes('kept'));
});

test.each([
  [tex`\textcolor{blue}{kept}`, 'the colour'],
  [tex`\fbox{kept}`, 'the highlight'],
  [tex`\begin{tabular}{c}\multirow{2}{*}{kept}\end{tabular}`, 'the span over several rows'],
  [tex`\begin{enumerate}[resume]\item kept\end{enumerate}`, 'the setting "resume"'],
  [tex`\setcounter{enumi}{2}kept`, 'the setting "enumi"'],
  [tex`\renewcommand{\labelenumi}{x}kept`, 'its lists are numbered'],
  [tex`\begin{tcolorbox}[title=A]kept\end{tcolorbox}`, 'the setting "title"'],
  [tex`\includegraphics[page=2]{map}kept`, 'the setting "page"'],
  [tex`\problemname{A \odd}kept`, 'in its title'],
])('%s keeps its text, and what it loses is named', (source, warning) => {
  const { markdown, warned } = converted(source);
  expect(warned).toMatch(new RegExp(`^a.tex:1: .*${warning}`));
  expect(markdown).toContain('kept');
  expect(markdown + warned).not.toContain('not carried');
});

test.each([tex`\def\a{\a}\a`, tex`\def\a{{\a}}\a`, tex`\def\a#1{\a{#1#1}}\a x`, tex`\input{self}`])(
  '%s is refused',
  (source) => {
    expect(() => converted(source)).toThrow(/\.tex:1: the statement is past the limit of/);
  },
);

test('a title is plain text, and double braces are no field', () => {
  expect(plainTextOf(converted(tex`\problemname{A \& \emph{B} <i> $x_1$}`).title)).toBe('A & B <i> $x_1$');
  expect(filled('en.md', converted(tex`$x^{{ab}}$ \verb|{{=title}}|`).markdown, new Map())).toBe(
    '$x^{{ab}}$ `{{=title}}`',
  );
});

test('any text in any nesting of styles is shown as it is', () => {
  const word = fc.constantFrom(
    'a',
    '中',
    ' ',
    '*',
    '**',
    '\\_',
    '\\#',
    '[',
    ']',
    '(',
    '.',
    '1.',
    '\\&',
    'amp;',
    '|',
    '\\$',
    '!',
  );
  const { text } = fc.letrec((tie) => ({
    styled: fc
      .tuple(fc.constantFrom('textbf', 'emph', 't', 'sout', 'underline'), tie('text'))
      .map(([name, inner]) => `\\${name}{${inner}}`),
    text: fc
      .array(fc.oneof({ maxDepth: 3 }, word, word, tie('styled')), { maxLength: 4 })
      .map((parts) => parts.join('')),
  }));
  const isShown = (source) => {
    const shown = html(converted(source).markdown)
      .replace(/<[^>]*>|\s/g, '')
      .replaceAll('&amp;', '&');
    expect(shown).toBe(source.replace(/\\(textbf|emph|t|sout|underline)\{|[\\} ]/g, ''));
  };
  fc.assert(fc.property(text, isShown), { seed: 1, numRuns: 1000 });
});
