#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import yargs from 'yargs';
import { errorCode, UserError } from '../../engine/base/errors.js';
import { PACKAGE_ROOT } from '../../engine/problem/problem.js';
import { EXIT } from './command.js';
import { build } from './commands/build.js';
import { check } from './commands/check.js';
import { gen } from './commands/gen.js';
import { hack } from './commands/hack.js';
import { importCommand } from './commands/import.js';
import { init } from './commands/init.js';
import { judge } from './commands/judge.js';
import { mutate } from './commands/mutate.js';
import { pack } from './commands/package.js';
import { report } from './commands/report.js';
import { shrink } from './commands/shrink.js';
import { solve } from './commands/solve.js';
import { statement } from './commands/statement.js';
import { strengthen } from './commands/strengthen.js';
import { stress } from './commands/stress.js';
import { validate } from './commands/validate.js';
import { verify } from './commands/verify.js';
import { takeGeneratorLine } from './generator-line.js';
import { handleSignals } from './interrupt.js';
import { flag, textsOption } from './options.js';
import { note } from './output.js';
import { STDIN_PLACEHOLDER } from './paths.js';
import { describeError } from './failure.js';

const COMMANDS = [
  build,
  gen,
  validate,
  solve,
  check,
  pack,
  judge,
  hack,
  verify,
  stress,
  shrink,
  strengthen,
  mutate,
  report,
  statement,
  init,
  importCommand,
];

function exitWith(error: unknown): never {
  if (process.env.ROADS_DEBUG) console.error(error);
  note(`roads: ${describeError(error)}`);
  process.exit(EXIT.failed);
}

handleSignals();
process.on('uncaughtException', exitWith);
// A reader such as `head` may leave early. The command still finishes, so its exit code keeps its meaning.
process.stdout.on('error', (error) => errorCode(error) === 'EPIPE' || exitWith(error));

const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as {
  version: string;
};
const words = takeGeneratorLine(process.argv.slice(2)).rest.map((word) =>
  word === '-' ? STDIN_PLACEHOLDER : word,
);
const cli = yargs(words)
  .scriptName('roads')
  .locale('en')
  .usage(
    '$0 <command>\n\nTest data, judge and packages for Road Construction (QOJ 5365), and for problems of your own.',
  )
  .epilogue(
    'Exit 0 means yes, 1 means no, 2 means that the command could not do its job.\n"$0 <command> --help" has examples.',
  )
  .parserConfiguration({ 'parse-positional-numbers': false, 'dot-notation': false })
  .options({
    problem: textsOption(
      'The problem folder, or a folder of problems; by default the nearest one, or else the shipped problem',
    ),
    json: flag('Print the result as JSON'),
  });
for (const register of COMMANDS) register(cli);

cli
  .completion('completion', 'Print a completion script for bash or zsh')
  .demandCommand(1, 'name a command')
  .recommendCommands()
  .strict()
  .version(version)
  .alias('help', 'h')
  .wrap(null)
  .fail((message: string | null, error: Error | undefined) =>
    exitWith(
      message
        ? new UserError(
            `${message.replace(/\s*\n\s*/g, ' ').replaceAll(STDIN_PLACEHOLDER, '-')} (see roads --help)`,
          )
        : error,
    ),
  )
  .parseAsync()
  .catch(exitWith);
