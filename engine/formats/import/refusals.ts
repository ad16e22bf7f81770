// The kinds of problem that would be judged wrongly if they were converted. Each reader says only how to tell them.
export const REFUSALS = {
  foreignInteraction: 'the problem is interactive in a way that UOJ lacks',
  runTwice: 'a solution is run twice on each test',
  sharedOutput: 'one handed-in file serves several tests, or is made by a program',
  foreignGrader: 'solutions are built with a grader, but with none in C++ or C, or with a token alone',
  ownJudger: 'the problem has a judger of its own',
  fileIo: 'solutions use file I/O on more than one input and one output',
  codedScore: 'the checker gives partial scores by _pc or quitpi, and not by quitp',
  unevenScale: "the checker's partial scores are points, and the tests differ in what they are worth",
  unboundedScore: 'the partial scores have no greatest value',
  partialScorer: 'a scorer gives partial scores',
  lowerIsBetter: 'a lower score is better',
};
export type RefusedKind = keyof typeof REFUSALS;
