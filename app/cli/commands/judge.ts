import { displayName } from '../../../engine/core/files.js';
import { findSubtask } from '../../../engine/core/subtasks.js';
import { defineCommand } from '../command.js';
import { flag, numberOption, pathArgument, SOURCE_OPTIONS, textOption } from '../options.js';
import { printJson } from '../output.js';
import { refuseSecondStdin } from '../paths.js';
import { printScore } from '../score.js';

export const judge = defineCommand({
  usage: 'judge <source>',
  summary: 'Score a solution as QOJ would, or run it on one input',
  examples: [
    ['judge sol.cpp', 'Score it'],
    ['judge sol.py --subtask 2 --all', 'Run every test with k = 2'],
    ['judge sol.cpp --input hack.in', 'Run it on one input'],
  ],
  options: (yargs) =>
    yargs.positional('source', pathArgument('The solution')).options({
      input: textOption('Run on this input alone; - is stdin'),
      subtask: numberOption('subtask', 'Run this subtask alone'),
      all: flag('Go on past a failure, and list every failing test'),
      ...SOURCE_OPTIONS,
    }),
  async run({ source: path, input, subtask: id, all, language, std: standard, json }, workspace) {
    const { scoreSolution } = await import('../../library/score-solution.js');
    refuseSecondStdin([path, input]);
    const subtask = findSubtask(workspace.problem, id);
    const score = await scoreSolution(workspace, path, { language, standard, subtask, all, input });
    if (json) printJson(score);
    else printScore(score, input && displayName(input));
    return score.verdict === 'AC';
  },
});
