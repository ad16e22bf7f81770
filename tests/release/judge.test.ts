// The slower checks of the judge: every language confined, and the precompiled header.
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { sha256 } from '../../engine/base/files.js';
import { readSource } from '../../engine/judge/source/source.js';
import { runLimits } from '../../engine/judge/grading/verdicts.js';
import { judged, newJudge } from '../support/programs.js';
import { file, newFolder, problem, put, roads } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

/** Each prints whether the path on its input exists. */
const PEEKERS = [
  ['python3', 'a.py', 'import os\nprint(int(os.path.exists(input())))'],
  ['pypy3', 'a.pypy', 'import os\nprint(int(os.path.exists(input())))'],
  [
    'node',
    'a.js',
    'const fs = require("fs"); console.log(+fs.existsSync(fs.readFileSync(0, "utf8").trim()));',
  ],
  [
    'javac',
    'a.java',
    'class A { public static void main(String[] a) { System.out.println(new java.io.File(new java.util.Scanner(System.in).nextLine()).exists() ? 1 : 0); } }',
  ],
  [
    'rustc',
    'a.rs',
    'fn main() { let mut s = String::new(); std::io::stdin().read_line(&mut s).unwrap(); println!("{}", std::path::Path::new(s.trim()).exists() as i32); }',
  ],
  [
    'go',
    'a.go',
    'package main\nimport ("bufio"; "fmt"; "os")\nfunc main() { s, _, _ := bufio.NewReader(os.Stdin).ReadLine(); if _, e := os.Stat(string(s)); e == nil { fmt.Println(1) } else { fmt.Println(0) } }',
  ],
  ['fpc', 'a.pas', 'uses sysutils; var s: ansistring; begin readln(s); writeln(ord(FileExists(s))) end.'],
];

for (const [tool, name, text] of PEEKERS) {
  describeWith(['g++', 'bwrap', tool], `a confined ${name}`, () => {
    test("sees the system's files but none of the user's", async () => {
      const secret = file('secret', 'x');
      const sees = (mode, paths) =>
        readSource(file(name, text)).then((source) =>
          newJudge({ mode }).withProgram(source, {}, async (program) => {
            const runs = paths.map((path) =>
              program.run({ input: `${path}\n`, limits: runLimits(problem.limits) }),
            );
            return (await Promise.all(runs)).map(({ stdout }) => stdout.toString().trim());
          }),
        );
      expect(await sees('require', ['/bin/sh', secret])).toEqual(['1', '0']);
      expect(await sees('off', [secret])).toEqual(['1']);
    });
  });
}

describeWith(['g++', 'bwrap', 'fpc', 'go'], 'Go and Pascal', () => {
  test("get CE that names the user's file, and DS for a file of their own", async () => {
    const go = (body) => file('own.go', `package main\nimport "os"\nfunc main() { ${body} }`);
    const pascal = (body) => file('own.pas', `begin\n${body}\nend.`);
    expect((await judged(go('os.Nothing()'))).summary).toMatch(/compile: .*own\.go:3/);
    expect((await judged(pascal('nothing'))).summary).toMatch(/compile: own\.pas\(2/);
    expect((await judged(go('os.Create("x")'))).verdict).toBe('DS');
    expect((await judged(pascal("assign(output, 'x'); rewrite(output)"))).verdict).toBe('DS');
  });

  test('the Pascal compiler cannot include a secret', async () => {
    const path = file('a.pas', `begin writeln({$I '${file('secret.inc', "'ok'")}'}) end.`);
    expect((await judged(path, { judge: { mode: 'require' } })).verdict).toBe('CE');
    expect((await judged(path, { judge: { mode: 'off' } })).verdict).toBe('AC');
  });
});

describeWith(['g++'], 'the precompiled header', () => {
  test('is built after the first run, is used, and changes no verdict', async () => {
    const cache = newFolder();
    const input = file('one.in', '1 1 1\n1 2 7\n');
    const verdict = async (text, ...flags) => {
      const args = ['judge', file('a.cpp', text), '--input', input, '--json', ...flags];
      return (await roads(args, { env: { ROADS_CACHE_DIR: cache } })).json.verdict;
    };
    const all = '#include <bits/stdc++.h>\n';
    const answer = 'puts("0 7");';
    const folder = () =>
      readdirSync(join(cache, 'programs'))
        .map((name) => join(cache, 'programs', name))
        .find((path) => existsSync(join(path, 'all.h.gch')));
    expect(await verdict(`${all}int main() { ${answer} }`)).toBe('AC');
    await vi.waitFor(() => expect(folder()).toBeDefined(), { timeout: 600_000, interval: 500 });

    // The text beside it is read only where the precompiled header is not taken.
    const text = readFileSync(join(folder(), 'all.h'));
    put(folder(), 'all.h', `${text}#define TEXT_WAS_READ\n`);
    const probe = `// c\n${all}#ifdef TEXT_WAS_READ\n#define puts(x)\n#endif\nint main() { ${answer} }`;
    expect(await verdict(probe)).toBe('AC');
    expect(
      await verdict(
        `#define _GLIBCXX_DEBUG\n${all}int main() { std::vector<int> v(1); v.pop_back(); v[0]; ${answer} }`,
      ),
    ).toBe('RE');
    expect(await verdict(`// \\\n${all}int main() { std::vector<int> v; }`)).toBe('CE');
    expect(await verdict(`${all}int main() { std::span<int> s; ${answer} }`, '--std', '03')).toBe('CE');
    // Without the header, the same probe shows that the shortcut had been taken.
    renameSync(put(folder(), 'damaged', 'x'), join(folder(), 'all.h.gch'));
    const hashFile = put(folder(), 'sha256', sha256('x'));
    expect(await verdict(`${probe} `)).toBe('WA');
    // One that differs from its hash decides nothing.
    writeFileSync(hashFile, sha256('y'));
    expect(await verdict(`${probe}  `)).toBe('AC');
  });
});
