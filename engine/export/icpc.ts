import { UserError } from '../core/errors.js';
import type { Expectation } from '../core/schema.js';
import type { Statement } from '../core/statement.js';
import { sampleTests, testsOf, type Test } from '../core/test-set.js';
import { freePath, HACK_GROUP, type Content, type Files, type PackedSolution } from './content.js';
import { latexOf, latexText } from './latex.js';

/** A JSON value is a YAML value. Our own flags go unquoted, as in the format's examples; the title never does. */
function yaml(settings: Record<string, unknown>): string {
  const line = ([key, value]: [string, unknown]): string => {
    const isFlags = key !== 'name' && typeof value === 'string' && /^[a-z_ ]+$/.test(value);
    return `${key}: ${isFlags ? value : JSON.stringify(value)}\n`;
  };
  return Object.entries(settings).map(line).join('');
}

function statementTex({ title, sections }: Statement): string {
  if (!sections.legend) throw new UserError('statement/en.md: put back the line "<!-- legend -->"');
  const headed = {
    Input: sections.input,
    Output: sections.output,
    Scoring: sections.scoring,
    Notes: sections.notes,
  };
  const parts = Object.entries(headed).flatMap(([heading, text]) =>
    text ? [`\\section*{${heading}}`, latexOf(text)] : [],
  );
  return `${[`\\problemname{${latexText(title)}}`, latexOf(sections.legend), ...parts].join('\n\n')}\n`;
}

/** The format has no folder for a memory or output limit of its own. */
const REJECTED_FOLDERS: Partial<Record<Expectation, string>> = {
  WA: 'wrong_answer',
  TLE: 'time_limit_exceeded',
  RE: 'run_time_error',
};

/** Nothing for a solution whose one verdict cannot be foretold. */
function submissionFolder({ expected }: PackedSolution): string | undefined {
  if (expected.includes('AC'))
    return expected.every((each) => each === 'AC') ? 'accepted' : 'partially_accepted';
  return new Set(expected).size === 1 ? REJECTED_FOLDERS[expected[0]] : undefined;
}

function addGroup(files: Files, folder: string, tests: Test[], settings: Record<string, unknown>): void {
  files.set(`data/${folder}/testdata.yaml`, yaml(settings));
  for (const { name, input, answer } of tests) {
    files.set(`data/${folder}/${name}.in`, input).set(`data/${folder}/${name}.ans`, answer);
  }
}

/** The legacy Kattis format. It has no dependencies, so a test stands in every group that it belongs to. */
export function icpcFiles({ problem, tests, jury, statements: [english], solutions }: Content): Files {
  const { limits } = problem;
  const files: Files = new Map();
  files.set(
    'problem.yaml',
    yaml({
      name: english.title,
      type: 'scoring',
      validator_flags: 'case_sensitive',
      grading: { show_test_data_groups: true },
      // The format derives its time limit from the slowest accepted solution; these are the margins of `roads verify`.
      limits: { memory: limits.memoryMb, output: limits.outputMb, time_multiplier: 2, time_safety_margin: 2 },
    }),
  );
  files.set('.timelimit', `${limits.timeSeconds}\n`);
  files.set('problem_statement/problem.en.tex', statementTex(english));
  files.set('input_validators/val/val.cpp', `#define EXIT_VALID 42\n${jury.val}`);

  const total = { on_reject: 'continue', range: '0 100' };
  const group = (points: number): Record<string, unknown> => ({
    on_reject: 'break',
    accept_score: points,
    range: `0 ${points}`,
    grader_flags: 'min',
  });
  files.set('data/testdata.yaml', yaml({ ...total, grader_flags: 'ignore_sample' }));
  addGroup(files, 'sample', sampleTests(tests), { ...group(0), on_reject: 'continue' });
  addGroup(files, 'secret', [], { ...total, grader_flags: 'first_error accept_if_any_accepted' });
  for (const { id, points } of problem.subtasks) {
    addGroup(files, `secret/subtask${id}`, testsOf(tests, id), {
      ...group(points),
      input_validator_flags: `--subtask ${id}`,
    });
  }
  // Passing the hacks alone must not count as accepted, so they share a group with the tests that a full score needs.
  const hacks = tests.filter(({ role }) => role === 'hack');
  if (hacks.length > 0)
    addGroup(files, `secret/${HACK_GROUP}`, [...testsOf(tests, problem.subtasks.length), ...hacks], group(0));

  files.set('submissions/accepted/std.cpp', jury.std);
  for (const solution of solutions) {
    const folder = submissionFolder(solution);
    // Without this line the Kattis tools take a .py file for Python 2.
    const shebang = solution.language === 'python' ? '#!/usr/bin/env python3\n' : '';
    if (folder)
      files.set(
        freePath(files, `submissions/${folder}`, solution.file),
        Buffer.concat([Buffer.from(shebang), solution.source]),
      );
  }
  return new Map([...files].map(([path, content]) => [`${problem.name}/${path}`, content]));
}
