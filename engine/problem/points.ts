// Points are added as whole billionths, since binary fractions leave an error that users would see.
const UNITS = 1e9;
/** A score is given to millionths, so that three thirds of 100 make 100. */
const SHOWN_UNITS = 1e6;

/** What a passed run on one input is worth, and what UOJ scores out of. */
export const FULL_SCORE = 100;
/** QOJ takes this once, from a full score, for the first failed extra test. */
const EXTRA_TEST_PENALTY = 3;

export function sumOfPoints(values: readonly number[]): number {
  return values.reduce((units, points) => units + Math.round(points * UNITS), 0) / UNITS;
}

export function scoreFrom(values: readonly number[]): number {
  return Math.round(sumOfPoints(values) * SHOWN_UNITS) / SHOWN_UNITS;
}

export function totalPoints(parts: readonly { points: number }[]): number {
  return scoreFrom(parts.map(({ points }) => points));
}

export function afterFailedExtraTest(score: number): number {
  return Math.max(0, scoreFrom([score, -EXTRA_TEST_PENALTY]));
}
