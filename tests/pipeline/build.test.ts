import { existsSync, readdirSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  copyOfProblem,
  editConfig,
  newFolder,
  put,
  read,
  roads,
  smallProblem,
  snapshot,
  startRoads,
} from '../support/roads.js';

const stateOf = (cwd) => ({
  data: snapshot(join(cwd, 'tests/data')),
  zip: readFileSync(join(cwd, 'out/roads-qoj.zip')).toString('base64'),
});

test('adding or moving a test changes no other, and leaves no stale file', async () => {
  const cwd = smallProblem();
  const hashes = async () =>
    Object.fromEntries(
      (await roads(['build', '--json'], { cwd })).json.tests.map((each) => [each.source, each.inputSha256]),
    );
  const before = await hashes();
  editConfig(cwd, (config) => config.tests.reverse().unshift({ gen: 'ring', purpose: 'new' }));
  expect(await hashes()).toEqual({ ...before, ring: expect.any(String) });
  expect(readdirSync(join(cwd, 'tests/data')).length).toBe(2 * (Object.keys(before).length + 1) + 1);
});

test('a line that misses its subtask fails the build, and the earlier data and zip stay whole', async () => {
  const cwd = smallProblem();
  await roads(['package'], { cwd });
  const before = stateOf(cwd);
  editConfig(cwd, (config) =>
    config.tests.reverse().push({ gen: 'stars --k 3', subtask: 2, purpose: 'misses' }),
  );
  const result = await roads(['package'], { cwd });
  expect(result).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/tests\[9\].*meant for subtask 2 \(k = 2\).*k = 3\n$/),
  });
  expect(stateOf(cwd)).toEqual(before);
});

test.each(['SIGINT', 'SIGKILL'])('%s while the data is written leaves one whole build', async (signal) => {
  const cwd = copyOfProblem();
  await roads(['package'], { cwd });
  const before = stateOf(cwd);
  editConfig(cwd, (config) => config.tests.reverse());
  const { child, done } = startRoads(['package'], { cwd });
  const watcher = watch(join(cwd, 'tests'), () => child.kill(signal));
  await done;
  watcher.close();
  const interrupted = stateOf(cwd);
  await roads(['package'], { cwd });
  const after = stateOf(cwd);
  expect(after.data).not.toEqual(before.data);
  expect([before.data, after.data]).toContainEqual(interrupted.data);
  expect([before.zip, after.zip]).toContain(interrupted.zip);
  expect(readdirSync(cwd, { recursive: true }).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test("--out keeps the user's files, and refuses to replace one", async () => {
  const cwd = smallProblem();
  const out = newFolder();
  put(out, 'mine.in', 'mine');
  await roads(['build', '--out', out], { cwd });
  editConfig(cwd, (config) => config.tests.pop());
  expect((await roads(['build', '--out', out], { cwd })).code).toBe(0);
  expect([
    read(out, 'mine.in'),
    existsSync(join(out, '008-chain.in')),
    existsSync(join(out, '009-stars.in')),
  ]).toEqual(['mine', true, false]);

  const taken = newFolder();
  put(taken, 'manifest.json', '{"tests": []}');
  expect(await roads(['build', '--out', taken], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/did not write/),
  });
  expect(snapshot(taken)).toEqual({ 'manifest.json': '{"tests": []}' });
});

test('the problem folder is the nearest one upward, or the one named', async () => {
  const folder = smallProblem();
  expect((await roads(['build', '--json'], { cwd: join(folder, 'solutions/wrong') })).json.folder).toBe(
    join(folder, 'tests/data'),
  );
  expect((await roads(['build', '--json', '--problem', folder])).json.tests.length).toBe(9);
  expect((await roads(['build', '--problem', newFolder()])).stderr).toMatch(/problem\.json: not found/);
});
