import fc from 'fast-check';
import { Random } from '../../engine/base/random.js';
import { GENERATORS } from '../../generators/registry.js';
import { sampleGenerator } from '../../generators/sample.js';

export const SEED = 5365;

export function sampledInstances(count, bounds, generators = GENERATORS) {
  const random = new Random(String(SEED));
  const instances = [];
  for (let draws = 0; instances.length < count; draws++) {
    if (draws > 1000 * count) throw new Error(`nothing fits ${JSON.stringify(bounds)}`);
    const sample = sampleGenerator(random.pick(generators), { minW: 0, maxW: 10000, ...bounds }, random);
    if (sample) instances.push(sample.instance);
  }
  return instances;
}

const JUNK = [
  ...'0129 \n\r\t+-.eF\0\x0b\x1a\xff',
  '\r\n',
  '\xef\xbb\xbf',
  '\xef\xbc\x91',
  '00',
  '10001',
  '4294967297',
  '18446744073709551617',
];

const splice = fc.record({ at: fc.nat(), removed: fc.nat(2), added: fc.constantFrom('', ...JUNK) });

/** The texts with up to three small cuts and insertions, as bytes. */
export function corruptions(texts, count) {
  const corrupted = fc
    .tuple(fc.nat(texts.length - 1), fc.array(splice, { maxLength: 3 }))
    .map(([index, splices]) => {
      let text = texts[index];
      for (const { at, removed, added } of splices) {
        const place = at % (text.length + 1);
        text = text.slice(0, place) + added + text.slice(place + removed);
      }
      return { index, data: Buffer.from(text, 'latin1') };
    });
  return fc.sample(corrupted, { seed: SEED, numRuns: count });
}
