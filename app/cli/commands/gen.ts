import { textOf } from '../../../engine/base/data.js';
import { UserError } from '../../../engine/base/errors.js';
import { withConstants } from '../../../engine/problem/constants.js';
import { describeFault } from '../../../engine/problem/jury.js';
import type { GeneratorInfo } from '../../../engine/problem/structure.js';
import type { Workspace } from '../../library/workspace.js';
import { defineCommand } from '../command.js';
import { takeGeneratorLine } from '../generator-line.js';
import { RUN_OPTIONS } from '../options.js';
import { print, printData, printJson, printTable } from '../output.js';

function optionRow({ name, about, choices, default: fallback }: GeneratorInfo['options'][number]): string[] {
  return [`  --${name}`, `${about}${choices?.length ? `: ${choices.join(', ')}` : ''} [${fallback}]`];
}

async function listGenerators({ problem, jury }: Workspace, json?: boolean): Promise<void> {
  const { generatorFiles } = await import('../../../engine/pipeline/generate.js');
  const builtIn = jury.structure?.generators() ?? [];
  const names = [...Object.keys(problem.programs?.generators ?? {}), ...generatorFiles(problem)];
  const own = names.map((name) => ({ name, summary: 'a program of this problem', options: [] }));
  if (json) return printJson([...builtIn, ...own]);
  const isShared = ({ name }: { name: string }): boolean =>
    builtIn.every(({ options }) => options.some((each) => each.name === name));
  if (builtIn.length > 0) {
    print(
      'Every generator takes these options. An integer may also be min, max, max-N or a percentage of its range.',
    );
    printTable(builtIn[0].options.filter(isShared).map(optionRow));
  }
  for (const { name, summary, options } of [...builtIn, ...own]) {
    if (builtIn.length > 0) print();
    print(`${name}: ${summary}`);
    printTable(options.filter((option) => !isShared(option)).map(optionRow));
  }
}

export const gen = defineCommand({
  usage: 'gen',
  summary: 'With NAME [--key value ...], print an input; alone, list the generators',
  examples: [
    ['gen', 'List the generators and their options'],
    ['gen stars --n 10 --m 20 --k 2 --seed 7', 'A small planted star forest'],
  ],
  options: (yargs) => yargs.options(RUN_OPTIONS),
  async run({ json }, workspace) {
    const { jury } = workspace;
    const { line } = takeGeneratorLine(process.argv.slice(2));
    const words = line.map((word) => withConstants(word, workspace.problem.constants));
    if (words.length === 0) return listGenerators(workspace, json).then(() => true);
    const admission = await jury.validate(await jury.generate({ words }), { repair: true, tags: false });
    if (!admission.valid) throw new UserError(describeFault(`output of ${words[0]}`, admission.error));
    if (json) printJson(jury.structure?.parse(admission.input) ?? { text: textOf(admission.input) });
    else printData(admission.input);
    return true;
  },
});
