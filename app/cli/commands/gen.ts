import { formatInstance } from '../../../model/instance.js';
import type { OptionInfo } from '../../../generators/registry.js';
import { defineCommand } from '../command.js';
import { RUN_OPTIONS } from '../options.js';
import { print, printJson, printTable } from '../output.js';
import { restoreStdin } from '../paths.js';

const SHARED = ['n', 'k', 'm', 'seed', 'order', 'mirror'];

function optionRow({ name, about, choices, default: fallback }: OptionInfo): string[] {
  return [`  --${name}`, `${about}${choices?.length ? `: ${choices.join(', ')}` : ''} [${fallback}]`];
}

async function listGenerators(json?: boolean): Promise<void> {
  const { GENERATORS, optionsOf } = await import('../../../generators/registry.js');
  const list = GENERATORS.map((generator) => ({
    name: generator.name,
    summary: generator.summary,
    options: optionsOf(generator),
  }));
  if (json) return printJson(list);
  print(
    'Every generator takes these options. An integer may also be min, max, max-N or a percentage of its range.',
  );
  printTable(list[0].options.filter(({ name }) => SHARED.includes(name)).map(optionRow));
  for (const { name, summary, options } of list) {
    print();
    print(`${name}: ${summary}`);
    printTable(options.filter((option) => !SHARED.includes(option.name)).map(optionRow));
  }
}

export const gen = defineCommand({
  usage: 'gen',
  summary: 'With NAME [--key value ...], print an input; alone, list the generators',
  examples: [
    ['gen', 'List the generators and their options'],
    ['gen stars --n 10 --m 20 --k 2 --seed 7', 'A small planted star forest'],
  ],
  options: (yargs) =>
    yargs.options(RUN_OPTIONS).strict(false).parserConfiguration({
      'unknown-options-as-args': true,
      'parse-positional-numbers': false,
      'parse-numbers': false,
    }),
  async run({ _: [, ...line], json }, workspace) {
    if (line.length === 0) return listGenerators(json).then(() => true);
    const { generateInstance } = await import('../../../engine/pipeline/generate.js');
    const instance = await generateInstance(
      workspace.problem,
      line.map(String).map(restoreStdin),
      workspace.runGenerator,
    );
    if (json) printJson(instance);
    else process.stdout.write(formatInstance(instance));
    return true;
  },
});
