import { expect, test } from 'vitest';
import { pdfOnlyStatements } from '../../engine/statement/read.js';
import { talkingProblem } from '../support/dialogues.js';
import { zipOf } from '../support/kinds.js';
import { opened, packaged, writtenProblem } from '../support/packaged.js';
import { readQojPackage } from '../support/qoj.js';
import { read, roads } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';

const showing = (shown, files) => talkingProblem(undefined, { places: [{ shown }, { sample: true }] }, files);
const columns = (input, output) =>
  showing({ input: 'left', output: 'right' }, { left: input, right: output });

describeWith(['g++', 'python3'], 'what contestants get', () => {
  test('is said in one line, with every file', async () => {
    const names = Array.from({ length: 10 }, (_, index) => `tool${index}.py`);
    const cwd = twiceProblem(
      { download: 'given' },
      Object.fromEntries(names.map((name) => [`given/${name}`, ''])),
    );
    expect((await roads(['package'], { cwd })).stdout).toContain(
      `Contestants get the statement, 1 test and these files: ${names.join(', ')}\n`,
    );
    expect((await roads(['package', '--json'], { cwd })).json.published).toEqual({
      inputs: ['001-1'],
      dialogues: [],
      downloads: names,
    });
    expect((await zipOf(cwd, 'polygon')).warned).toMatch(/Polygon keeps attachments for the jury/);
  });

  test("has an interactor's input only where the statement shows it, and then with a warning", async () => {
    const { files, warned } = await zipOf(showing({ dialogue: 'talk' }, { talk: '<5\n>10\n' }), 'qoj');
    const { conf, extra } = readQojPackage(files);
    expect([conf.n_sample_tests, extra.map(({ input }) => files[input][0])]).toEqual(['1', ['2', '1']]);
    expect(warned).toMatch(/see the interactor's input of the sample 002-2;/);
  });

  test.each([
    ['\n1\n\n', '? 3\n\n! 3\n', '>? 3\n<1\n>! 3\n', false],
    ['9\n1\n', '? 3\n! 3\n', '<9\n>? 3\n<1\n>! 3\n', true],
  ])(
    'on the ICPC judges is the dialogue of the columns %j and %j',
    async (input, output, dialogue, isGuessed) => {
      const { files, warned } = await zipOf(columns(input, output), 'domjudge');
      expect([files['data/sample/001-1.interaction'], warned.includes('is guessed')]).toEqual([
        dialogue,
        isGuessed,
      ]);
    },
  );
});

test.each(['problem-solution.pdf', 'problem_editorial.pdf', 'problem.en-solution.pdf'])(
  '%s is not taken for the statement',
  async (name) => {
    const folder = writtenProblem(
      {},
      { [`statement/${name}`]: 'secret', 'statement/statement.pdf': 'public' },
    );
    expect((await packaged(folder, 'domjudge')).files['problem.pdf']).toBe('public');
    expect(pdfOnlyStatements((await opened(folder)).context.problem).map(({ path }) => read(path))).toEqual([
      'public',
    ]);
  },
);
