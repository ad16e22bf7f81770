import { chmodSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { writtenProblem } from '../support/packaged.js';
import { newFolder, roads, unzip } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

/** One test is held in the cache's index, and the other in a file of its own. */
const GENERATOR =
  '#include <stdio.h>\n#include <stdlib.h>\nint main(int c, char** v) { for (int n = atoi(v[1]); n--;) puts("7777"); }';
const COUNTER =
  '#include <stdio.h>\nint main() { int n = 0, x; while (scanf("%d", &x) == 1) n += x; printf("%d\\n", n); }';
const CHECKER =
  '#include <stdio.h>\nint main(int c, char** v) { int a, b = -1; fscanf(fopen(v[3], "r"), "%d", &a); fscanf(fopen(v[2], "r"), "%d", &b); fputs(a == b ? "ok" : "wrong answer", stderr); return a != b; }';

function rewrite(path, change) {
  writeFileSync(path, change(readFileSync(path)));
}

const DAMAGES = {
  'has other bytes of the same size': (path) =>
    rewrite(path, (bytes) =>
      path.endsWith('.entry')
        ? bytes.toString().replaceAll('7777\\n', '7778\\n')
        : bytes.fill(0, bytes.length >> 2, bytes.length >> 1),
    ),
  'is emptied': (path) => writeFileSync(path, ''),
  'is missing': (path) => rmSync(path),
  'has lost its mode': (path) => chmodSync(path, 0o644),
};

describeWith(['g++'], 'a damaged cache', () => {
  const env = { ROADS_CACHE_DIR: newFolder() };
  const cwd = writtenProblem(
    {
      programs: { checker: 'chk.c', solution: 'main.c' },
      tests: ['gen 3', 'gen 20000'].map((gen) => ({ gen, purpose: gen })),
    },
    { 'generators/gen.c': GENERATOR, 'main.c': COUNTER, 'chk.c': CHECKER },
  );
  const results = async () => {
    const packed = await roads(['package', '--json'], { cwd, env });
    const judged = await roads(['judge', 'main.c', '--json'], { cwd, env });
    expect([packed.code, judged.code], packed.stderr + judged.stderr).toEqual([0, 0]);
    return unzip(packed.json.file);
  };
  let sound;
  beforeAll(async () => (sound = await results()));

  test.each(Object.entries(DAMAGES))(
    'changes no result where each test and program %s',
    async (_, damage) => {
      const files = readdirSync(env.ROADS_CACHE_DIR, { recursive: true })
        .filter((name) => /^(data|tests)\/|\/(main|launcher)$/.test(name))
        .map((name) => join(env.ROADS_CACHE_DIR, name))
        .filter((path) => statSync(path).isFile());
      expect(files.length).toBeGreaterThan(5);
      files.forEach(damage);
      expect(await results()).toEqual(sound);
    },
  );
});
