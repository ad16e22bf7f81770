// A statement of another format on its way to becoming statement/LANGUAGE.md.
import { requireWithin } from './budget.js';
import { IMPORTED_MARK, markdownText, NOT_CARRIED, SECTIONS, type Section } from './statement.js';
import { withFieldsAsText } from './template.js';
import { wordsIn } from './words.js';

export type Block =
  | { kind: 'text'; markdown: string }
  /** Level 1 is a section of the statement. */
  | { kind: 'heading'; markdown: string; level: number; section?: Section }
  | { kind: 'next sample' | 'samples' };

/** A statement that has been read, and waits for the plan of the problem. */
export interface CarriedStatement {
  language: string;
  title?: string;
  blocks: Block[];
  /** Where each formula first stood in the source. */
  formulaPlaces?: Map<string, string>;
  /** Set where its examples are written into it, as they are not the problem's samples. */
  hasOwnSamples?: boolean;
}

/** What a reader needs of the package around the statement. */
export interface Origin {
  language: string;
  /** Its address from statement/, where it can be shown. */
  picture: (name: string) => string | undefined;
  constant: (name: string) => string | undefined;
  warn: (message: string) => void;
}

/** Puts in Kattis's {{constants}}. */
export function withConstantsOf({ constant }: Origin, file: string, text: string): string {
  let characters = text.length;
  return text.replace(/\{\{([\w.]+)\}\}/g, (whole, name: string) => {
    const value = constant(name) ?? whole;
    characters += value.length;
    requireWithin('markdown', file, characters);
    return value;
  });
}

/** Stands for one of our fields until the source's own double braces have been made text. No source keeps a NUL. */
export const field = (name: string): string => `\0${name}\0`;

/** Warns, and gives the mark that stands in the text. */
export function notCarried({ warn }: Origin, place: string, what: string): string {
  warn(`${place}: ${what} cannot be carried into the statement; its place there is marked "${NOT_CARRIED}"`);
  return `**${markdownText(`[${NOT_CARRIED}: ${what}]`)}**`;
}

export function pictureAt(address: string, caption = ''): string {
  return `![${caption}](${/[\s()]/.test(address) ? `<${address}>` : address})`;
}

const SECTION_NAMES: [Section, RegExp][] = [
  ['samples', /^(samples?|examples?|примеры?|样例|樣例|beispiele?|exemples?|exempel|ejemplos?|exemplos?)$/],
  ['notes', /^(notes?|explanations?|sample (expl|desc).*|примечани[ея]|замечани[ея]|提示|样例解释)$/],
  [
    'scoring',
    /scor(e|ing)|subtasks?|grading|test groups|poäng|bewertung|оцен(к|ив)|подзадач|子任[务務]|[评評]分/,
  ],
  ['interaction', /^(interaction( protocol)?|interaktion|(протокол )?взаимодействи[ея]|交互(方式|格式))$/],
  ['input', /^(input( format)?|indata|eingabe|entrée|entrada|.*входн.*|[输輸]入(格式)?)$/],
  ['output', /^(output( format)?|utdata|ausgabe|sortie|salida|saída|.*выходн.*|[输輸]出(格式)?)$/],
];

export function headingBlock(markdown: string, level: number): Block {
  const title = markdown.toLowerCase().replace(/^[*\s]+|[*\s:.]+$/g, '');
  return {
    kind: 'heading',
    markdown,
    level,
    section: SECTION_NAMES.find(([, name]) => name.test(title))?.[0],
  };
}

/** A section that the format names by a macro or a file, and not in words. */
export function namedHeading(language: string, name: keyof ReturnType<typeof wordsIn>): Block {
  const section = SECTIONS.find((each) => each === name);
  return { kind: 'heading', markdown: wordsIn(language)[name], level: 1, section };
}

/** A line or a row of a table that only states a limit, unless it is the table's heading. */
const STATED_LIMIT =
  /^[|* -]*(?:time|memory) limit[|*: ]+\$?[\d.]+\$?\s?[a-z]+[.|* ]*$(?!\n[| :]*--)(\n(?=\|))?/gim;

/** The page states the limits of problem.json, which the source's own words may contradict. */
export function withoutStatedLimits(blocks: Block[], source: string, { warn }: Origin): Block[] {
  const leaveOut = (line: string): string => {
    const words = line.replace(/[|*\s]+/g, ' ').trim();
    warn(
      `${source}: "${words}" is left out, as the page states the limits of problem.json; see that they agree`,
    );
    return '';
  };
  return blocks.map((block) =>
    block.kind === 'text' && !block.markdown.startsWith('```')
      ? { ...block, markdown: block.markdown.replace(STATED_LIMIT, leaveOut) }
      : block,
  );
}

export interface Completion {
  language: string;
  samples: number;
  /** Whether there are several subtasks to list. */
  hasSubtasks: boolean;
}

/** Adds the samples and the table of subtasks where the source leaves them to its judge. */
function completed(blocks: Block[], { language, samples, hasSubtasks }: Completion): Block[] {
  const isSection = (block: Block | undefined, name: Section): boolean =>
    block?.kind === 'heading' && block.section === name;
  const all = [...blocks];
  if (hasSubtasks && !all.some((block) => isSection(block, 'scoring'))) {
    const before = all.findIndex((block) => isSection(block, 'samples') || isSection(block, 'notes'));
    const table: Block = { kind: 'text', markdown: field('subtasks') };
    all.splice(before < 0 ? all.length : before, 0, namedHeading(language, 'scoring'), table);
  }
  const placed = all.filter(({ kind }) => kind === 'next sample').length;
  if (all.some(({ kind }) => kind === 'samples') || placed >= samples) return all;
  const last = all.findLast((block) => block.kind === 'heading' && block.level === 1);
  return [
    ...all,
    ...(isSection(last, 'samples') ? [] : [namedHeading(language, 'samples')]),
    { kind: 'samples' },
  ];
}

export function templateOf(blocks: Block[], completion: Completion): string {
  let shown = 0;
  const paragraphs = completed(blocks, completion).flatMap((block): string[] => {
    if (block.kind === 'text') return [block.markdown];
    if (block.kind === 'heading') {
      const mark = block.section && block.level === 1 ? [`<!-- ${block.section} -->`] : [];
      return [...mark, `${'#'.repeat(Math.min(6, block.level + 1))} ${block.markdown}`];
    }
    if (block.kind === 'samples') return [field('samples')];
    return shown < completion.samples ? [field(`sample${++shown}`)] : [];
  });
  const body = withFieldsAsText(paragraphs.filter(Boolean).join('\n\n')).replace(/\0(\w+)\0/g, '{{$1}}');
  return `# {{title}}\n\n${wordsIn(completion.language).limits}\n\n${IMPORTED_MARK}\n<!-- legend -->\n\n${body}\n`;
}
