import type { Verification } from '../core/verification.js';
import type { Workspace } from '../library/workspace.js';

export async function verifyWithProgress(
  workspace: Workspace,
  updateHashes?: boolean,
): Promise<Verification> {
  const { verify } = await import('../verify/verify.js');
  const { withProgress } = await import('./progress.js');
  const judge = await workspace.judge();
  return withProgress('verifying', ({ update }) =>
    verify(workspace.problem, judge, { updateHashes, onProgress: update }),
  );
}
