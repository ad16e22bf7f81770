import { randomInt } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside } from '../../base/files.js';

export const PROGRAM_FOLDER = '/program';
export const SCRATCH_FOLDER = '/scratch';

export interface Mounts {
  launcher: string;
  program: string;
  toolchain: string[];
  /** Covered up even where they lie inside a folder that is shown. */
  hidden: string[];
  scratchBytes: number;
}

/** One way of calling bubblewrap. Which of them works depends on its version and on the machine. */
export interface Variant {
  /** For root: keep out of a user namespace, and let the launcher become an unprivileged user. */
  dropRoot: boolean;
  /** Needs bubblewrap 0.7. Without it the launcher's watchdog alone bounds the scratch folder. */
  sizedScratch: boolean;
}

export function variants(): Variant[] {
  const identities = process.getuid?.() === 0 ? [true, false] : [false];
  return identities.flatMap((dropRoot) => [true, false].map((sizedScratch) => ({ dropRoot, sizedScratch })));
}

const SYSTEM_FOLDERS = ['/usr', '/bin', '/sbin', '/lib', '/lib32', '/lib64', '/nix/store'];

function systemPaths(): string[] {
  const settings = fs
    .readdirSync('/etc')
    .filter((name) => /^(alternatives|ld\.so\..*|java.*|fpc.*\.cfg|crypto-policies)$/.test(name));
  return [...SYSTEM_FOLDERS, ...settings.map((name) => join('/etc', name))].filter((path) =>
    fs.existsSync(path),
  );
}

function fileSystemArguments({ toolchain, hidden }: Mounts): string[] {
  const system = systemPaths();
  const within = (folders: string[], path: string): boolean =>
    folders.some((folder) => folder !== path && isInside(folder, path));
  const masks = [...new Set(hidden)].filter((path) => within([...system, ...toolchain], path));
  const shown = [
    ...system,
    ...toolchain.filter((path) => within(masks, path) || !system.some((folder) => isInside(folder, path))),
  ];
  // Left to itself, bubblewrap makes the parents of a mount so that only their owner can enter.
  const steps = [
    ...shown.map((path) => ({ path, words: ['--dir', dirname(path), '--ro-bind', path, path] })),
    ...masks.map((path) => ({ path, words: ['--tmpfs', path] })),
  ];
  // Outer paths go first, so that a toolchain shows through a hidden home and a problem hides within a toolchain.
  steps.sort((a, b) => a.path.length - b.path.length);
  return [
    ...steps.flatMap(({ words }) => words),
    ...masks.flatMap((path) => ['--remount-ro', path]),
    ...(shown.some((path) => isInside('/tmp', path)) ? [] : ['--symlink', SCRATCH_FOLDER, '/tmp']),
  ];
}

/** The arguments that start the launcher confined: an empty read-only root with only what the program needs. */
export function bubblewrapArguments(mounts: Mounts, { dropRoot, sizedScratch }: Variant): string[] {
  // A user of its own for each sandbox, since the process limit counts by user.
  const user = String(randomInt(2_000_000_000, 2_100_000_000));
  return [
    ['--unshare-net', '--unshare-pid', '--unshare-ipc', '--unshare-uts', '--unshare-cgroup-try'],
    ['--hostname', 'judge', '--die-with-parent', '--new-session', '--as-pid-1', '--cap-drop', 'ALL'],
    dropRoot ? ['--cap-add', 'CAP_SETUID', '--cap-add', 'CAP_SETGID'] : ['--unshare-user'],
    fileSystemArguments(mounts),
    ['--ro-bind', mounts.launcher, '/launcher', '--ro-bind', mounts.program, PROGRAM_FOLDER],
    ['--proc', '/proc', '--dev', '/dev', '--remount-ro', '/dev'],
    sizedScratch ? ['--size', String(mounts.scratchBytes)] : [],
    dropRoot ? ['--perms', '0777'] : [],
    ['--tmpfs', SCRATCH_FOLDER, '--chdir', SCRATCH_FOLDER, '--remount-ro', '/'],
    ['/launcher', 'confined', ...(dropRoot ? [user] : [])],
  ].flat();
}
