// The kinds of problem that would be judged wrongly if they were converted. Each reader says only how to tell them.
export const REFUSALS = {
  foreignInteraction: 'the problem is interactive in a way that UOJ lacks',
  forkingGrader: 'the grader forks to run a solution several times on each test, which UOJ forbids',
  runTwice: 'a solution is run twice on each test',
  sharedOutput: 'one handed-in file serves several tests, or is made by a program',
  foreignGrader: 'solutions are built with a grader, but with none in C++ or C, or with a token alone',
  ownJudger: 'the problem has a judger of its own',
  fileIo: 'solutions use file I/O on more than one input and one output',
  codedScore: 'the checker gives partial scores by _pc or quitpi, and not by quitp',
  unboundedScore: 'the partial scores have no greatest value',
  partialScorer: 'a scorer gives partial scores',
  blendingScorer:
    'its scorer does not give it the score of its worst test, by a curve that only rises or only falls and that 1000 tries can trace',
  lowerIsBetter: 'a lower score is better',
};
export type RefusedKind = keyof typeof REFUSALS;
