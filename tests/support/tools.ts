import { spawnSync } from 'node:child_process';
import { describe, test } from 'vitest';

const PROBES = {
  bwrap: ['--unshare-all', '--ro-bind', '/', '/', 'true'],
  javac: ['-version'],
  go: ['version'],
  fpc: ['-iV'],
};

/** Says so where a tool is missing. Nothing is skipped in CI. */
function isSkipped(tools, name) {
  const missing = tools.filter((tool) => spawnSync(tool, PROBES[tool] ?? ['--version']).status !== 0);
  if (missing.length === 0 || process.env.CI) return false;
  process.stderr.write(`SKIPPED "${name}": needs ${missing.join(', ')}\n`);
  return true;
}

/** A suite that needs outside tools. */
export function describeWith(tools, name, body) {
  return describe.skipIf(isSkipped(tools, name))(name, body);
}

/** For the single tests of a file that run a program, which needs the launcher to be compiled. */
export function testsThatRunPrograms() {
  return test.skipIf(isSkipped(['g++', 'python3'], 'tests that run programs'));
}
