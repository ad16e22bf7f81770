import type { Verification } from '../../engine/core/verification.js';
import type { Workspace } from '../library/workspace.js';
import type { VerifyOptions } from '../../engine/verify/verify.js';

export async function verifyWithProgress(
  workspace: Workspace,
  options: Pick<VerifyOptions, 'updateHashes' | 'fresh'>,
): Promise<Verification> {
  const { verify } = await import('../../engine/verify/verify.js');
  const { withProgress } = await import('./progress.js');
  const judge = await workspace.judge();
  return withProgress('verifying', ({ update }) =>
    verify(workspace.problem, judge, { ...options, onProgress: update }),
  );
}
