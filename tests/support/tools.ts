import { spawnSync } from 'node:child_process';
import { describe } from 'vitest';

const PROBES = {
  bwrap: ['--unshare-all', '--ro-bind', '/', '/', 'true'],
  javac: ['-version'],
  go: ['version'],
  fpc: ['-iV'],
};

/** A suite that needs outside tools. It says so where it is skipped, and is never skipped in CI. */
export function describeWith(tools, name, body) {
  const missing = tools.filter((tool) => spawnSync(tool, PROBES[tool] ?? ['--version']).status !== 0);
  if (missing.length === 0 || process.env.CI) return describe(name, body);
  process.stderr.write(`SKIPPED "${name}": needs ${missing.join(', ')}\n`);
  return describe.skip(name, body);
}
