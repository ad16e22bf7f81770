export const FACELESS = 'FACELESS';

export type Answer = { closed: number; scenery: number } | typeof FACELESS;

/** Proves an optimum by linear-programming duality, where a road costs `price - w`. */
export interface OptimumCertificate {
  kind: 'optimum';
  /** Indices into the instance's roads, from 0. */
  open: number[];
  price: number;
  /** One per district, district 1 first. */
  potentials: number[];
}

/** Proves FACELESS: districts of one side that outnumber k times their neighbours. */
export interface HallCertificate {
  kind: 'hall';
  districts: number[];
  neighbours: number[];
}

export type Certificate = OptimumCertificate | HallCertificate;

export interface Solution {
  answer: Answer;
  certificate: Certificate;
}

export function formatAnswer(answer: Answer): string {
  return answer === FACELESS ? `${FACELESS}\n` : `${answer.closed} ${answer.scenery}\n`;
}
