import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inRepository, type Harness, type Run } from './harness.js';
import { compared, medianSeconds, timeAgainst, type Row } from './rows.js';

const STD = inRepository('solutions/std.cpp');

function judge(bench: Harness, source: string, ...options: string[]): Run {
  return bench.roads(['judge', source, '--sandbox', 'require', ...options]);
}

export function judging(bench: Harness): Row[] {
  bench.compile('std', STD);
  bench.roads(['build', '--out', 'data']);
  judge(bench, STD);
  return [
    timeAgainst(
      'judge: time',
      9,
      () => judge(bench, STD),
      () => bench.script('judge'),
      1.5,
    ),
  ];
}

/** The first source leaves a job behind that makes it. Without one after two minutes, the row shows the cost. */
function awaitPrecompiledHeader(bench: Harness): void {
  const isThere = (): boolean =>
    readdirSync(bench.path('cache'), { recursive: true, encoding: 'utf8' }).some((name) =>
      name.endsWith('.gch'),
    );
  for (let seconds = 0; seconds < 120 && !isThere(); seconds++) bench.run('sleep', ['1']);
}

export function judgingNewSource(bench: Harness): Row[] {
  bench.roads(['build', '--out', 'data']);
  let edits = 0;
  const ours = (): Run => {
    const source = `#include <bits/stdc++.h>\nint edit = ${++edits};\n${readFileSync(STD, 'utf8')}`;
    writeFileSync(bench.path('new.cpp'), source);
    return judge(bench, 'new.cpp');
  };
  const plain = (): Run => {
    const compiling = bench.compile('std', bench.path('new.cpp'));
    return { ...compiling, seconds: compiling.seconds + bench.script('judge').seconds };
  };
  ours();
  awaitPrecompiledHeader(bench);
  return [timeAgainst('judge of a new source with bits/stdc++.h', 5, ours, plain, 0.6)];
}

/** Both are held against a `judge` that has nothing to make. Making every test again would take far longer. */
export function judgingLarge(bench: Harness): Row[] {
  bench.initLarge('copy');
  bench.roads(['package', '--problem', 'copy']);
  const source = 'copy/solutions/std.cpp';
  // The shipped problem has other tests, so this leaves only the compiled program in the cache.
  judge(bench, source);
  const judgeCopy = (): Run => judge(bench, source, '--problem', 'copy');
  const first = judgeCopy().seconds;
  let seed = 0;
  const afterEdit = (): Run => {
    bench.edit('copy/problem.json', (text) =>
      text.replace(
        /"gen": "(stars --k n --surplus max --weights max)[^"]*"/,
        `"gen": "$1 --seed edit${++seed}"`,
      ),
    );
    return judgeCopy();
  };
  const [again, edited] = medianSeconds(3, [judgeCopy, afterEdit]);
  return [
    compared('judge at large limits: first after package', first, again, 's', { atMost: 1.25 }),
    compared('judge at large limits: after editing a plan line', edited, again, 's', { atMost: 1.25 }),
  ];
}
