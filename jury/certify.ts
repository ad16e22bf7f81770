import { certificateFlaw } from '../checker/certificate.js';
import { formatAnswer, type Solution } from '../model/answer.js';
import { formatInstance, type Instance } from '../model/instance.js';
import { JuryError } from '../engine/problem/jury.js';
import { solveWithCertificate } from '../solutions/reference.js';

export type Solver = (instance: Instance) => Solution;

/** The only way to an answer: solved, then proved by the independent verifier. */
export function provedSolution(instance: Instance, solver: Solver = solveWithCertificate): Solution {
  const solution = solver(instance);
  const flaw = certificateFlaw(instance, solution);
  if (flaw) throw new JuryError(`the reference answer is unproved: ${flaw}`);
  return solution;
}

/** An instance as a judge takes it. */
export function provedCase(instance: Instance): { input: string; answer: string } {
  return { input: formatInstance(instance), answer: formatAnswer(provedSolution(instance).answer) };
}
