import type { Instance } from '../model/instance.js';
import { defineGenerator } from './kit/generator.js';
import { OptionError } from './kit/options.js';
import { recordOf, RECORDS, type RecordName } from './kit/records.js';
import type { Sketch } from './kit/sketch.js';

/** What fits of a record that is too large, with a perfect matching that keeps it feasible. */
function cutDown({ n: own, k, roads }: Instance, size: number, maxM: number): Instance {
  const n = Math.min(own, size);
  const inside = roads.filter(({ u, v }) => u <= n && v - own <= n && u !== v - own).slice(0, maxM - size);
  const matching = Array.from({ length: n }, (_, index) => ({ u: index + 1, v: n + index + 1, w: 0 }));
  return { n, k, roads: [...inside.map(({ u, v, w }) => ({ u, v: v - own + n, w })), ...matching] };
}

function place(sketch: Sketch, { n, roads }: Instance): void {
  const label = [0, ...sketch.districts('left', n), ...sketch.districts('right', n)];
  const largest = Math.max(1, sketch.maxW, ...roads.map(({ w }) => w));
  for (const { u, v, w } of roads) sketch.join(label[u], label[v], (w * sketch.maxW) / largest);
}

export const climbed = defineGenerator<{ record: RecordName }>({
  name: 'climbed',
  summary: 'an input that hill climbing made hard for some methods, repeated or cut down to fit n',
  least: { k: 2 },
  order: 'forward',
  variety: 4,
  options: {
    record: {
      about: 'what it is hard for, and the k that it was climbed with, which it needs at least',
      choices: Object.keys(RECORDS) as RecordName[],
      fallback: 'cycles-2',
    },
  },
  draw(sketch, { n, k, record: name }, { maxM }) {
    const record = recordOf(name);
    const copies = Math.min(
      Math.floor(n / record.n),
      Math.floor((maxM - n) / (record.roads.length - record.n)),
    );
    if (copies > 0 && k < record.k)
      throw new OptionError(`--record ${name} needs a k of at least ${record.k}`);
    if (copies === 0) place(sketch, cutDown(record, n, maxM));
    for (let copy = 0; copy < copies; copy++) place(sketch, record);
    sketch.joinedPairs(sketch.unused('left'), sketch.between(0, 1));
  },
});
