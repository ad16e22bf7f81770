// Tests and outputs that do not fit in memory, and the files of a checker or generator.
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { dataAt, hashOf, INLINE_BYTES, textOf } from '../../engine/base/data.js';
import { MEGABYTE, sha256 } from '../../engine/base/files.js';
import { sharedSpool } from '../../engine/base/temporary.js';
import { readSource } from '../../engine/judge/source/source.js';
import { judgeCase, runLimits } from '../../engine/judge/grading/verdicts.js';
import { newJudge, WANTS_OK } from '../support/programs.js';
import { file, newFolder, problem } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

/** With an argument it runs that shell command, and otherwise it copies its input. */
const path = file(
  'shell.c',
  '#include <unistd.h>\nint main(int n, char** words) { execl("/bin/sh", "sh", "-c", n > 1 ? words[1] : "cat", NULL); }',
);
const limits = runLimits({ ...problem.limits, timeSeconds: 20 });
const large = Buffer.alloc(3 * INLINE_BYTES + 1, 'abcdefg');

for (const mode of ['require', 'off']) {
  describeWith(
    mode === 'off' ? ['g++', 'gcc'] : ['g++', 'gcc', 'bwrap'],
    `data with --sandbox ${mode}`,
    () => {
      const judge = newJudge({ mode, jobs: 1 });
      afterAll(() => judge.close());
      const open = async () => judge.open(await readSource(path), { role: 'jury' });
      const run = async (command, request = {}) =>
        (await open()).run({ input: '', limits, args: [command], ...request });

      test('large outputs and kept files are spooled and hashed, and small ones are not', async () => {
        const spool = newFolder();
        const input = dataAt(file('in', large));
        const { output, stdout, files } = await run('tee big; echo small > 2', {
          input,
          spool,
          keepFiles: true,
        });
        for (const data of [output, files.get('big')]) {
          expect(data).toMatchObject({ bytes: large.length, sha256: sha256(large) });
          expect(readFileSync(data.path).equals(large)).toBe(true);
        }
        expect([stdout.length < INLINE_BYTES, textOf(files.get('2'))]).toEqual([true, 'small\n']);
        expect(readdirSync(spool).length).toBe(2);
      });

      test('files and folders are there for one run, and the sandbox is used again', async () => {
        const request = { files: { answer: 'yes', empty: '' }, folders: ['feedback'], keepFiles: true };
        const first = await run('cat answer empty > feedback/said; echo $PPID', request);
        expect([...first.files].map(([name, data]) => [name, textOf(data)])).toEqual([
          ['feedback/said', 'yes'],
        ]);
        // Confined, process numbers go on counting in the same sandbox; unconfined, the parent is the same.
        const second = await run('ls -A; echo $PPID');
        expect(textOf(second.output)).toBe(textOf(first.output));
        const numbers = [await run('echo > x; echo $$'), await run('echo $$')].map(({ stdout }) =>
          Number(stdout),
        );
        expect(numbers[1]).not.toBe(numbers[0]);
      });

      test('a generator may write thousands of files', async () => {
        const { files } = await run('i=0; while [ $i -lt 3000 ]; do i=$((i+1)); echo $i > $i; done', {
          keepFiles: true,
        });
        expect([files.size, textOf(files.get('3000'))]).toEqual([3000, '3000\n']);
      });

      // Only a sandbox has a scratch folder of fixed size.
      if (mode === 'require')
        test('a laid file may be larger than the usual scratch folder', async () => {
          const huge = file('huge', '');
          truncateSync(huge, 130 * MEGABYTE);
          const files = { huge: { path: huge, bytes: 130 * MEGABYTE, sha256: '' } };
          expect(Number((await run('wc -c < huge', { files })).stdout)).toBe(130 * MEGABYTE);
        });

      test('a test that shrinks meanwhile is an error, and the program can still be used', async () => {
        const input = { path: file('in', 'short'), bytes: 99, sha256: '' };
        await expect(run('cat', { input })).rejects.toThrow(/changed while it was in use/);
        expect(textOf((await run('echo again')).output)).toBe('again\n');
      });

      test('judging hands the checker a spooled output, and deletes it afterwards', async () => {
        const check = async (_, output) => ({ verdict: 'AC', message: output.path && hashOf(output) });
        const { message } = await judgeCase(
          await open(),
          { input: large, answer: '' },
          { ...WANTS_OK, check },
        );
        expect([message, readdirSync(sharedSpool())]).toEqual([sha256(large), []]);
      });
    },
  );
}
