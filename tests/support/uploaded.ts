// A QOJ zip as its judge uses it, with nothing of roads between the test and the programs.
import { join } from 'node:path';
import { writePackage } from '../../engine/verify/rehearsal/package.js';
import { folderOf } from './packages.js';
import { newFolder, put, run, unzip } from './roads.js';
import { opened } from './workspace.js';

async function commandFor(folder, files, stem) {
  const name = Object.keys(files).find((each) => new RegExp(`^${stem}\\d*\\.`).test(each));
  if (name.endsWith('.py')) return ['python3', '-O', name];
  const compiler = name.endsWith('.pas')
    ? ['fpc', name, `-o${stem}`]
    : [name.endsWith('.c') ? 'gcc' : 'g++', name, '-o', stem];
  const { code, stdout, stderr } = await run(compiler[0], compiler.slice(1), { cwd: folder });
  if (code !== 0) throw new Error(stdout + stderr);
  return [join(folder, stem)];
}

export async function uploaded(problemFolder) {
  const workspace = await opened(problemFolder);
  const zip = join(newFolder(), 'out.zip');
  const { problem, jury, judge, warn } = workspace;
  await writePackage('qoj', { problem, jury, judge, warn, jobs: 2, tests: await workspace.tests() }, zip);
  const files = unzip(zip);
  const folder = folderOf(files);
  const commands = {};
  const call = async (stem, args, input = '') => {
    const command = await (commands[stem] ??= commandFor(folder, files, stem));
    put(folder, 'stdin', input);
    return run('sh', ['-c', '"$@" <stdin', 'sh', ...command, ...args], { cwd: folder });
  };
  return {
    files,
    warned: workspace.warnings.join('\n'),
    /** Whether each input is valid here, and whether it is in the zip. */
    async validity(...inputs) {
      const found = [];
      for (const input of inputs)
        found.push([(await jury.validate(input)).valid, (await call('val', [], input)).code === 0]);
      return found;
    },
    /** The verdict here, and the first word of the zip's checker. */
    async rulings(input, output, answer) {
      for (const [name, text] of Object.entries({ input, output, answer })) put(folder, name, text);
      const { stderr } = await call('chk', ['input', 'output', 'answer']);
      return [(await jury.check({ input, answer }, output)).verdict, stderr.split(' ')[0]];
    },
    answer: async (input) => (await call('std', [], input)).stdout.trim(),
  };
}

export const [VALID, INVALID] = [true, false].map((each) => [each, each]);
export const RIGHT = ['AC', 'ok'];
export const WRONG = ['WA', 'wrong'];
