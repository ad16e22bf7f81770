import { defineGenerator } from './kit/generator.js';
import { OptionError } from './kit/options.js';

export const basin = defineGenerator<{ lure: 'most' | 'one' }>({
  name: 'basin',
  summary:
    'the matching that labels, order and scenery all suggest loses by 1, and shares no road with the best',
  least: { n: 3 },
  order: 'forward',
  options: {
    lure: {
      about:
        'most makes all its roads but one the heavier; one makes a single road dwarf all others, on a bare cycle',
      choices: ['most', 'one'],
      fallback: 'most',
    },
  },
  draw(sketch, { n, lure }, { maxM }) {
    if (2 * n > maxM) throw new OptionError(`the cycle needs ${2 * n} roads, but m is at most ${maxM}`);
    const { maxW, random } = sketch;
    // Both matchings meet every district once, so a value for each district tells the roads apart at no cost.
    const value = Array.from({ length: 2 * n + 1 }, () => random.int(0, Math.floor(maxW / 200)));
    const join = (u: number, v: number, scenery: number): unknown =>
      sketch.join(u, v, Math.min(maxW, Math.max(0, scenery) + value[u] + value[v]));
    const plain = Math.floor(lure === 'most' ? maxW * 0.8 : maxW / 5);
    const step = Math.floor(lure === 'most' ? maxW / 6 / n : -Math.min(plain * 0.45, (maxW * 0.75) / n) + 1);
    const odd = n >> 1;
    const cycle = sketch.pairs(n);
    cycle.forEach(({ left, right }, index) => {
      join(left, right, index === odd ? plain - step * (n - 1) - 1 : plain + step);
      join(left, cycle[(index + 1) % n].right, plain);
    });
    // A chord loses more than all the lures gain, so no short exchange leads from one matching to the other.
    if (lure === 'most')
      sketch.spare = { allows: () => true, kindOf: () => 0, weigh: sketch.between(0, 0.5) };
  },
});
