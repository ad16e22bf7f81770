// The bounds that a validator states for its named values, which tests reach them, and inputs for the others.
import type { Data } from '../../base/data.js';
import { groupedBy } from '../../base/lists.js';
import { forEachAtOnce } from '../../base/parallel.js';
import type { Habit, Reversal, Site, Wish } from '../../problem/reversal.js';
import { mainTests, type Test } from '../../problem/test-set.js';
import type { BoundHit } from '../../problem/verification.js';
import type { Bench } from '../../programs/context.js';
import { Explorer, type Written } from './explorer.js';
import { groundOf } from './ground.js';

const SMALL_TRIES = 72;
const LARGE_TRIES = 12;
/** The plain one first. The others get past a rule such as that all values differ. */
const REACHING: Record<BoundHit['end'], Habit[]> = {
  min: ['least', 'least', 'extremes', 'countUp'],
  max: ['greatest', 'greatest', 'extremes', 'countDown'],
};

/** As in testlib, a tilde before or after a name says that that end need not be reached. */
function variableOf({ kind, name, isOpen }: Site, end: BoundHit['end']): string | undefined {
  const isWaived = end === 'min' ? name.startsWith('~') : name.endsWith('~');
  if (!name || isOpen || isWaived || (kind !== 'number' && kind !== 'length')) return undefined;
  return `${kind === 'length' ? 'length of ' : ''}${name.replace(/^~|~$/g, '')}`;
}

type Bound = Pick<BoundHit, 'variable' | 'end'>;

/** A site that has read a[1] and a[2] is named a[i]. One that has read only once still has its index. */
const withoutIndex = (variable: string): string => variable.replace(/\d+/g, 'i');

function hasBound(site: Site, { variable, end }: Bound): boolean {
  const own = variableOf(site, end);
  return own !== undefined && (own === variable || withoutIndex(own) === variable);
}

const reaches = (sites: Site[], bound: Bound): boolean =>
  sites.some((site) => hasBound(site, bound) && (bound.end === 'min' ? site.reachesLeast : site.reachesMost));

const endsOf = (sites: Site[]): (Bound & { value: number })[] =>
  sites.flatMap((site) =>
    (['min', 'max'] as const).flatMap((end) => {
      const variable = variableOf(site, end);
      const bound = end === 'min' ? site.least : site.most;
      return variable && site.count > 0 ? { variable, end, value: Number(`${bound}e-${site.decimals}`) } : [];
    }),
  );

/** Attempts at a few sizes. They show which bounds follow from another value, where the tests are too alike for that. */
const PROBES: Wish[] = [1, 2, 3, 5, 8, 13, 21, 34].map((span) => ({
  seed: span,
  span,
  retries: 16,
  mostBytes: 20_000,
  orders: new Map(),
}));

async function boundsOfCall({ tests, jobs }: Bench, call: Reversal['calls'][number]): Promise<BoundHit[]> {
  const own = mainTests(tests).filter((test: Test) =>
    call.subtasks.some(({ id }) => test.subtasks.includes(id)),
  );
  const read: Site[][] = [];
  await forEachAtOnce(own.entries(), jobs, async ([index, { input }]) => {
    read[index] = (await call.read(input, false))?.sites ?? [];
  });
  const probed = (await call.write(PROBES)).flatMap(({ sites }) => sites);
  const met = endsOf(read.flat());
  const seen = endsOf([...read.flat(), ...probed]);
  const names = new Set(seen.map(({ variable }) => variable));
  const nameOf = ({ variable }: Bound): string =>
    names.has(withoutIndex(variable)) ? withoutIndex(variable) : variable;
  const keyOf = (bound: Bound): string => `${bound.end} ${nameOf(bound)}`;
  const seenByKey = groupedBy(seen, keyOf);
  return Array.from(groupedBy(met, keyOf), ([key, all]) => {
    const widest = all.reduce((a, b) => (b.value > a.value === (b.end === 'max') ? b : a));
    const bound = { ...widest, variable: nameOf(widest) };
    return {
      subtask: call.subtasks[0].id,
      ...bound,
      varies: seenByKey.get(key)?.some(({ value }) => value !== widest.value),
      tests: read.filter((sites) => reaches(sites, bound)).length,
    };
  });
}

/** Subtasks that the validator cannot tell apart count as the last of them. A text says why there are none. */
export async function statedBounds(bench: Bench): Promise<BoundHit[] | string> {
  const reversal = (await bench.jury.reversed?.()) ?? 'the validator is not run backwards for this problem';
  if (typeof reversal === 'string') return reversal;
  const bounds: BoundHit[] = [];
  for (const call of reversal.calls.toReversed()) bounds.push(...(await boundsOfCall(bench, call)));
  return bounds.length > 0 ? bounds : 'the validator names no value with bounds';
}

export interface Reaching {
  input: Data;
  subtask: number;
  bounds: BoundHit[];
}

/** Small inputs where those will do. One that reaches several bounds stands for them all. */
export async function inputsReaching(bench: Bench, missed: BoundHit[], seed: string): Promise<Reaching[]> {
  const { problem, jury, tests } = bench;
  const found: Reaching[] = [];
  const reversal = await jury.reversed?.();
  for (const bound of missed) {
    const { subtask, variable, end } = bound;
    const call =
      typeof reversal === 'object' && reversal.calls.find(({ subtasks }) => subtasks[0].id === subtask);
    if (!call || found.some(({ bounds }) => bounds.includes(bound))) continue;
    const explorer = new Explorer(
      groundOf(problem, tests, reversal, call),
      `${seed} ${end} ${variable}`,
      ({ site }, random) =>
        hasBound(site, bound)
          ? { habit: random.pick(REACHING[end]), span: 0, divisor: undefined }
          : undefined,
    );
    const small = explorer.small();
    for (let tries = 0; tries < SMALL_TRIES + LARGE_TRIES; tries++) {
      const next =
        tries < SMALL_TRIES
          ? (small.next().value as () => Promise<Written | undefined>)
          : () => explorer.large();
      const { input, sites = [] } = (await next()) ?? {};
      if (!input || !reaches(sites, bound) || !(await jury.validate(input, { subtask, tags: false })).valid)
        continue;
      const open = missed.filter(
        (each) => each.subtask === subtask && !found.some(({ bounds }) => bounds.includes(each)),
      );
      found.push({ input, subtask, bounds: open.filter((each) => reaches(sites, each)) });
      break;
    }
  }
  return found;
}
