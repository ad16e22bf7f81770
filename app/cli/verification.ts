import type { Verification } from '../../engine/problem/verification.js';
import type { VerifyOptions } from '../../engine/verify/verify.js';
import type { Workspace } from '../library/workspace.js';

export async function verifyWithProgress(
  workspace: Workspace,
  options: Pick<VerifyOptions, 'updateHashes' | 'updateExpected' | 'fresh'>,
): Promise<Verification> {
  const { verify } = await import('../../engine/verify/verify.js');
  await workspace.notice('tests');
  await workspace.notice('solutions');
  return workspace.withProgress('verifying', (update) =>
    verify(workspace, { ...options, onProgress: update }),
  );
}
