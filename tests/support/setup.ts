import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Every folder that the tests make, and the cache that they use, lie in one temporary folder. */
export default function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'roads-tests-')));
  process.env.ROADS_TEST_FOLDER = folder;
  // A cache that outlives the run spares a developer the compiling.
  process.env.ROADS_CACHE_DIR = process.env.ROADS_TEST_CACHE ?? join(folder, 'cache');
  return () => rmSync(folder, { recursive: true, force: true });
}
