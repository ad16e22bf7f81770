import { expect, test } from 'vitest';
import { OutcomeMemo } from '../../engine/verify/outcome-memo.js';
import { newFolder } from '../support/roads.js';

test('a second verify runs what was near the limit, and the slowest that it is told to forget', async () => {
  const identity = [newFolder()];
  const ranAfter = async (prepare) => {
    const memo = new OutcomeMemo(identity, { timeSeconds: 1 });
    const ran = [];
    prepare?.(memo);
    for (const timeMs of [30, 700, 10, 20]) {
      await memo.outcomeOf(String(timeMs), async () => {
        ran.push(timeMs);
        return { verdict: 'AC', timeMs };
      });
    }
    memo.save();
    return ran;
  };
  expect(await ranAfter()).toEqual([30, 700, 10, 20]);
  expect(await ranAfter()).toEqual([700]);
  expect(await ranAfter((memo) => memo.forgetSlowest(2))).toEqual([30, 700, 20]);
});
