// The kinds of problem. One problem may be of several, as an interactive one with a grader and partial scores.
export const KINDS = ['batch', 'partial'] as const;
export type Kind = (typeof KINDS)[number];
