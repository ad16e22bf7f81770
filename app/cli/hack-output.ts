import { displayName } from '../../engine/base/files.js';
import { counted } from '../../engine/base/text.js';
import type { HackResult } from '../../engine/search/hack.js';
import type { Cell } from './csv.js';
import type { Round } from './hack-round.js';
import { judged, print, printTable, warn } from './output.js';
import { printFailure, printStored } from './solution.js';

const placeOf = ({ line, column }: { line: number; column: number }): string =>
  [line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');

export function warnOfRefusals({ hacks }: Round): void {
  for (const hack of hacks) {
    if ('error' in hack || !hack.refusal) continue;
    const cause = [placeOf(hack.refusal), hack.refusal.message.split(';')[0]].filter(Boolean).join(': ');
    warn(
      `QOJ would refuse ${displayName(hack.file)} as saved (${cause}); submit the output of: roads validate --fix ${hack.file}`,
    );
  }
}

export function printRuling(ruling: HackResult): void {
  const name = displayName(ruling.file);
  if (ruling.result === 'invalid-input') {
    const place = placeOf(ruling.error);
    return print(
      `${name}: `,
      judged('invalid input', false),
      `${place && ` at ${place}`}: ${ruling.error.message}`,
    );
  }
  const successful = ruling.result === 'successful';
  print(
    `${name}: `,
    judged(`${ruling.result} hack`, successful),
    ` (${ruling.verdict}, ${ruling.timeMs} ms)`,
  );
  if (successful) printFailure(ruling, ruling.expected);
  if (ruling.stored) printStored(ruling.stored);
}

/** Under each hack, the sources that it breaks. */
export function printRound({ hacks, targets }: Round): void {
  const ran = targets.filter(({ failure }) => !failure);
  for (const [index, { file }] of ran.length > 0 ? hacks.entries() : []) {
    const first = ran[0].rulings[index];
    if (first.result === 'invalid-input') {
      printRuling(first);
      continue;
    }
    const broken = ran.flatMap(({ source, rulings: { [index]: ruling } }) =>
      ruling.result === 'successful' ? { source, ...ruling } : [],
    );
    const result = judged(broken.length > 0 ? 'successful hack' : 'unsuccessful hack', broken.length > 0);
    print(`${displayName(file)}: `, result, `, breaks ${broken.length} of ${counted(ran.length, 'source')}`);
    printTable(broken.map(({ source, verdict, message }) => [`  ${source}`, verdict, message]));
    if (broken[0]?.stored) printStored(broken[0].stored);
  }
  const unbroken = ran.filter(({ rulings }) => rulings.every(({ result }) => result !== 'successful'));
  if (unbroken.length > 0) print(`Not broken: ${unbroken.map(({ source }) => source).join(', ')}`);
  for (const { failure } of targets)
    if (failure?.verdict === 'CE') print(judged('CE', false), `, not run: ${failure.message}`);
}

export function printScoreChanges({ targets, rescored }: Round): void {
  const changed = targets.flatMap(({ source, scoreChange }) =>
    scoreChange ? { source, ...scoreChange } : [],
  );
  for (const { source, before, after } of changed)
    print(`Score changed: ${displayName(source)} from ${before} to ${after}`);
  if (rescored && changed.length === 0)
    print('No score changed: an extra test counts only after a full score.');
}

/** An object for each source and hack. */
export function recordsOf({ hacks, targets }: Round): object[] {
  return targets.flatMap(({ source, rulings, failure, scoreChange }) =>
    hacks.map(({ file }, index) => ({
      ...(failure ? { file, result: 'not-run', ...failure } : rulings[index]),
      source,
      scoreChange,
    })),
  );
}

/** A row for each source, with its verdict under each hack. */
export function hackSheet({ hacks, targets }: Round): Cell[][] {
  const rows = targets.map(({ source, rulings, failure, scoreChange }) => [
    source,
    ...hacks.map((hack, index) => ('error' in hack ? 'invalid input' : (failure ?? rulings[index]).verdict)),
    scoreChange?.before,
    scoreChange?.after,
  ]);
  return [['source', ...hacks.map(({ file }) => file), 'score before', 'score after'], ...rows];
}
