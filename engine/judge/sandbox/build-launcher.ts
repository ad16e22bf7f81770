import * as fs from 'node:fs';
import { join } from 'node:path';
import { cacheError, cacheRoot } from '../../base/cache.js';
import { UserError } from '../../base/errors.js';
import { listFiles } from '../../base/files.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import { GXX } from '../compile/find-toolchains.js';
import { requireRoom } from './machine.js';
import { cacheFolderFor, isWhole, publish, withStagingFolder } from '../compile/program-cache.js';
import { askTool } from '../compile/toolchain.js';

/** Compiles the launcher into the cache, unless it is there. It only waits on the kernel, so it is not optimised. */
export async function buildLauncher(): Promise<string> {
  if (process.platform === 'win32')
    throw new UserError('running programs needs Linux or macOS; on Windows, use WSL');
  const sources = join(PACKAGE_ROOT, 'engine/judge/sandbox/launcher');
  const texts = listFiles(sources).map((name) => fs.readFileSync(join(sources, name), 'utf8'));
  const folder = cacheFolderFor([process.platform, process.arch, texts]);
  if (!isWhole(folder)) {
    await withStagingFolder(folder, async (stage) => {
      const args = [
        '-O0',
        '-pipe',
        '-pthread',
        '-std=c++11',
        join(sources, 'main.cpp'),
        '-o',
        join(stage, 'launcher'),
      ];
      await askTool(GXX, args, { TMPDIR: stage }).catch((error: unknown) => {
        requireRoom();
        throw cacheError(error);
      });
      fs.chmodSync(join(stage, 'launcher'), 0o755);
      publish(stage, folder);
    });
  }
  try {
    fs.accessSync(join(folder, 'launcher'), fs.constants.X_OK);
  } catch {
    throw new UserError(
      `${cacheRoot()}: programs cannot be run from the cache (is it mounted noexec?); set ROADS_CACHE_DIR to another folder`,
    );
  }
  return join(folder, 'launcher');
}
