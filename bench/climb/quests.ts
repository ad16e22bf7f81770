import { Random } from '../../engine/base/random.js';
import { wordsOf } from '../../engine/problem/generator-line.js';
import { generateFromWords } from '../../generators/line.js';
import { joined } from '../../jury/search/edits.js';
import type { Instance } from '../../model/instance.js';
import type { Limits } from '../../model/rules.js';
import { climb, type Pace } from './climb.js';
import { EFFORTS, withOptimum, type EffortName } from './efforts.js';
import { hasOneOptimum } from './heuristics.js';

export interface Quest extends Pace {
  /** A generator line, which also fixes n and k. */
  start: string;
  efforts: EffortName[];
  /** A tiny input keeps to subtask 1. A piece is repeated up to full size, and climbed as two copies. */
  size: 'tiny' | 'piece' | 'full';
}

const TINY_ROADS = 20;
const SEARCHES: EffortName[] = ['greedy restarts', 'beam width', 'lossy merges'];
const RANKS: EffortName[] = ['rank at both ends', 'rank at a leaf'];

function tiny(options: string, efforts: EffortName[], steps: number): Quest {
  return { start: `shaped ${options} --roads ${TINY_ROADS}`, efforts, size: 'tiny', steps, slack: 0.4 };
}

function piece(start: string): Quest {
  return { start, efforts: ['cancelled cycles'], size: 'piece', steps: 300000, slack: 0.045 };
}

function full(start: string, effort: EffortName, steps: number, slack = 0): Quest {
  return { start, efforts: [effort], size: 'full', steps, slack };
}

/** How each record of the `climbed` generator was found. */
export const QUESTS: Record<string, Quest> = {
  'restarts-2': tiny('--n 8 --k 2', ['greedy restarts'], 150000),
  'searches-2': tiny('--n 9 --k 2', SEARCHES, 10000),
  'searches-n': tiny('--n 9 --k n', ['greedy restarts', 'beam width'], 15000),
  'ranks-2': tiny('--n 9 --k 2', RANKS, 100000),
  'ranks-n': tiny('--n 9 --k n', RANKS, 100000),
  'matchings-2': tiny('--n 8 --k 2', ['greedy misses'], 100000),
  'caps-2': tiny('--n 10 --k 2 --cover capped', ['capping rounds'], 100000),
  relaxations: tiny('--n 6 --k 3', ['relaxations of a node'], 300000),
  'cycles-2': piece('stars --n 10 --k 2 --surplus 1'),
  phases: full('phases --k 2', 'matching phases', 30000, 0.01),
  stall: full('pivots --k n --cover stars', 'degenerate pivots in a row', 500),
  relabellings: full('starving --k 2 --order forward --m min', 'relabellings', 300),
};

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

/** For each effort, what each way of writing the method needs. Nothing for an input that is FACELESS. */
export function countsOf({ efforts, size }: Quest, instance: Instance): number[][] | undefined {
  const solved = withOptimum(size === 'piece' ? joined(instance, instance) : instance);
  return solved && efforts.map((effort) => EFFORTS[effort](solved));
}

export function pursue(quest: Quest, limits: Limits, seed: string): { start: Instance; best: Instance } {
  const start = generateFromWords(wordsOf(quest.start), limits);
  const height = (instance: Instance): number =>
    mean(countsOf(quest, instance)?.map((counts) => mean(counts.map(Math.log1p))) ?? [-Infinity]);
  const admits = (instance: Instance): boolean => {
    const solved = quest.size === 'tiny' && withOptimum(instance);
    return !solved || hasOneOptimum(solved);
  };
  const maxM = quest.size === 'tiny' ? TINY_ROADS : Math.floor((limits.maxM * start.n) / limits.maxN);
  return { start, best: climb(start, { height, admits, maxM, maxW: limits.maxW }, quest, new Random(seed)) };
}
