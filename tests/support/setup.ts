import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Every folder that the tests make, and the cache that they use, lie in one temporary folder. */
export default function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'roads-tests-')));
  process.env.ROADS_TEST_FOLDER = folder;
  process.env.ROADS_CACHE_DIR = join(folder, 'cache');
  return () => rmSync(folder, { recursive: true, force: true });
}
