// The macros and environments of LaTeX, olymp.sty and Kattis whose meaning a table can hold.
// Arguments to pass over are written as for Cursor.skip.
import type { Style } from '../inline.js';
import type { Words } from '../words.js';

/** Each key is several names. */
function byName<T>(table: Record<string, T>): Map<string, T> {
  return new Map(
    Object.entries(table).flatMap(([names, value]) => names.split(' ').map((name) => [name, value])),
  );
}

export const SYMBOLS = byName({
  ...Object.fromEntries([...'%$#&_{}'].map((sign) => [sign, sign])),
  ', ; : > quad qquad enspace thinspace space nobreakspace': ' ',
  '! - / @ xspace': '',
  'ldots dots textellipsis': '…',
  'textbackslash backslash': '\\',
  textasciitilde: '~',
  textasciicircum: '^',
  textless: '<',
  textgreater: '>',
  textbar: '|',
  textunderscore: '_',
  textdollar: '$',
  slash: '/',
  textbraceleft: '{',
  textbraceright: '}',
  textemdash: '—',
  textendash: '–',
  textminus: '−',
  'textquotedbl dq': '"',
  textquotesingle: "'",
  textasciigrave: '`',
  textasteriskcentered: '*',
  'textquoteleft lq': '‘',
  'textquoteright rq': '’',
  'textquotedblleft grqq': '“',
  textquotedblright: '”',
  'guillemotleft guillemetleft flqq': '«',
  'guillemotright guillemetright frqq': '»',
  glqq: '„',
  'textdegree degree': '°',
  'textnumero No': '№',
  'S textsection': '§',
  P: '¶',
  dag: '†',
  ddag: '‡',
  'copyright textcopyright': '©',
  textregistered: '®',
  texttrademark: '™',
  textbullet: '•',
  checkmark: '✓',
  'pounds textsterling': '£',
  'euro texteuro EUR': '€',
  textyen: '¥',
  textcent: '¢',
  texttimes: '×',
  textvisiblespace: '␣',
  textperiodcentered: '·',
  textpm: '±',
  textmu: 'µ',
  textrightarrow: '→',
  ss: 'ß',
  ae: 'æ',
  AE: 'Æ',
  oe: 'œ',
  OE: 'Œ',
  o: 'ø',
  O: 'Ø',
  aa: 'å',
  AA: 'Å',
  l: 'ł',
  L: 'Ł',
  i: 'i',
  j: 'j',
  th: 'þ',
  TH: 'Þ',
  dh: 'ð',
  DH: 'Ð',
  dj: 'đ',
  DJ: 'Đ',
  LaTeX: 'LaTeX',
  TeX: 'TeX',
});

export const ACCENTS = byName({
  '`': '\u0300',
  "'": '\u0301',
  '^': '\u0302',
  '~': '\u0303',
  '=': '\u0304',
  u: '\u0306',
  '.': '\u0307',
  '"': '\u0308',
  r: '\u030a',
  H: '\u030b',
  v: '\u030c',
  d: '\u0323',
  c: '\u0327',
  k: '\u0328',
  b: '\u0331',
});

/** They style their argument. */
export const STYLES = byName<Style>({
  textbf: 'bold',
  'emph textit textsl': 'italic',
  'texttt t': 'code',
  'underline uline ul': 'u',
  'sout st': 'struck',
  textsuperscript: 'sup',
  textsubscript: 'sub',
});

/** They style the rest of their group. */
export const SWITCHES = byName<Style | 'plain'>({
  'bf bfseries': 'bold',
  'it em sl itshape slshape': 'italic',
  'tt ttfamily': 'code',
  'rm normalfont rmfamily upshape mdseries': 'plain',
});

/** They only lay out the page. Whatever follows their arguments is read as text. */
export const LAYOUT = byName({
  'noindent indent centering center raggedright raggedleft RaggedRight relax protect leavevmode null strut':
    '',
  'tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge sc scshape sf sffamily selectfont':
    '',
  'newpage clearpage smallskip medskip bigskip smallbreak medbreak bigbreak vfill hfill hfil hss allowbreak nobreak':
    '',
  'hline toprule midrule bottomrule hrule hrulefill endhead endfirsthead endfoot endlastfoot arraybackslash':
    '',
  'sloppy fussy frenchspacing makeatletter makeatother maketitle FloatBarrier ignorespaces unskip begingroup endgroup':
    '',
  'mbox hbox vbox text textrm textnormal textup textmd textsf textsc centerline bgroup egroup': '',
  'pagebreak nopagebreak nolinebreak shortstack makecell thead addlinespace': 'o',
  makebox: 'oo',
  parbox: 'ooom',
  raisebox: 'moo',
  scalebox: 'mo',
  resizebox: 'smm',
  rule: 'omm',
  'vspace hspace phantom hphantom vphantom enlargethispage captionsetup needspace': 'sm',
  'rotatebox usepackage documentclass foreignlanguage setlist': 'om',
  'cline hhline graphicspath pagestyle thispagestyle selectlanguage lstset usetikzlibrary tikzset linespread':
    'm',
  'hyphenation index newcounter newlength stepcounter inputencoding plainproblemname': 'm',
  'setlength addtolength setcounter addtocounter fontsize': 'mm',
  definecolor: 'mmm',
  cmidrule: 'opm',
});

/** As those of LAYOUT, but a reader may be told something by their look, so its loss is named. */
export const LOOKS = byName({
  'color textcolor colorbox cellcolor rowcolor': { skipped: 'om', what: 'the colour' },
  'fbox boxed hl': { skipped: '', what: 'the highlight' },
  framebox: { skipped: 'oo', what: 'the frame' },
  multirow: { skipped: 'omomo', what: 'the span over several rows' },
});

/** They take a length without braces. */
export const LENGTHS = /^([hv]skip|kern|par(indent|skip)|itemsep|tabcolsep|baselineskip|(rel|binop)penalty)$/;

/** Their body is read as text. */
export const BOXES = byName({
  'center flushleft flushright document samepage sloppypar small footnotesize large Large centering scriptsize':
    '',
  'figure figure* table table* framed mdframed tcolorbox': 'o',
  'minipage subfigure subtable': 'ooom',
  'wrapfigure wraptable': 'omom',
  'multicols spacing otherlanguage otherlanguage* adjustbox': 'm',
  'CJK CJK*': 'mm',
});

export const LISTS = byName({
  'itemize shortitems compactitem description': 'bullets',
  'enumerate shortnums compactenum': 'numbers',
} as const);

/** The arguments before the columns. */
export const TABLES = byName({ 'tabular longtable supertabular': 'o', 'tabular* tabularx tabulary': 'mo' });

/** What stands for each inside a displayed formula. */
export const DISPLAYS = byName({
  'equation displaymath math': ['', ''],
  'align flalign': ['\\begin{aligned}', '\\end{aligned}'],
  alignat: ['\\begin{alignedat}', '\\end{alignedat}'],
  'gather multline': ['\\begin{gathered}', '\\end{gathered}'],
  eqnarray: ['\\begin{array}{rcl}', '\\end{array}'],
});

/** Macros and environments that start a section, by the word for its heading. */
export const HEADINGS = byName<keyof Words>({
  'InputFile Input': 'input',
  'OutputFile Output': 'output',
  'Example Examples': 'samples',
  'Note Notes Explanation Explanations': 'notes',
  Scoring: 'scoring',
  Interaction: 'interaction',
  'Constraints Specification': 'constraints',
  Illustration: 'illustration',
} as const);

export const NUMBERED_SUBTASKS = ['One', 'Two', 'Three', 'Four', 'Five', 'Six'].map(
  (word) => `Subtask${word}`,
);

/** For the jury's eyes. */
export const SECRETS = /^(tutorial|solution|editorial|comment)$/;
/** Drawn by TeX itself, so that their body is no text. */
export const DRAWINGS =
  /^(tikzpicture|tikzcd|picture|pspicture|pgfpicture|asy|mplibcode|forest|circuitikz|axis|xy)\*?$/;
export const LISTINGS = byName({ 'lstlisting Verbatim alltt': 'o', minted: 'om' });
