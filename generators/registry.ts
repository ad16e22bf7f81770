import { basin } from './basin.js';
import { braid } from './braid.js';
import { buried } from './buried.js';
import { cascade } from './cascade.js';
import { chain } from './chain.js';
import { climbed } from './climbed.js';
import { crowd } from './crowd.js';
import { detours } from './detours.js';
import { displacing } from './displacing.js';
import { doubling } from './doubling.js';
import { facing } from './facing.js';
import { forest } from './forest.js';
import { hall } from './hall.js';
import { isolated } from './isolated.js';
import { MIRROR, orderOption } from './kit/assemble.js';
import type { AnyGenerator } from './kit/generator.js';
import { ladder } from './ladder.js';
import { maze } from './maze.js';
import { overflow } from './overflow.js';
import { patterns } from './patterns.js';
import { phases } from './phases.js';
import { pieces } from './pieces.js';
import { pivots } from './pivots.js';
import { requeues } from './requeues.js';
import { rescans } from './rescans.js';
import { ring } from './ring.js';
import { shaped } from './shaped.js';
import { siege } from './siege.js';
import { stars } from './stars.js';
import { starving } from './starving.js';
import { uneven } from './uneven.js';
import { uniform } from './uniform.js';

export const GENERATORS: readonly AnyGenerator[] = [
  uniform,
  stars,
  pieces,
  forest,
  chain,
  ring,
  cascade,
  starving,
  crowd,
  hall,
  isolated,
  buried,
  displacing,
  ladder,
  doubling,
  shaped,
  patterns,
  phases,
  basin,
  overflow,
  detours,
  rescans,
  pivots,
  requeues,
  braid,
  uneven,
  climbed,
  facing,
  maze,
  siege,
];

export interface OptionInfo {
  name: string;
  about: string;
  /** Missing for an integer. */
  choices?: readonly string[];
  default: string;
}

/** Every option of a generator, the shared ones first. */
export function optionsOf(generator: AnyGenerator): OptionInfo[] {
  const own = { order: orderOption(generator), mirror: MIRROR, ...generator.options };
  return [
    { name: 'n', about: 'districts on each side', default: 'max' },
    { name: 'k', about: 'the cap on open roads at a district; n means max', default: '3' },
    {
      name: 'm',
      about: 'roads: from those that the idea needs to all that it has room for, at most n²',
      default: 'max',
    },
    {
      name: 'seed',
      about: 'any word; it changes the random draws and nothing else',
      choices: [],
      default: 'none',
    },
    ...Object.entries<AnyGenerator['options'][string]>(own).map(([name, option]) => ({
      name,
      about: option.about,
      choices: 'choices' in option ? option.choices : undefined,
      default: typeof option.fallback === 'string' ? option.fallback : 'derived',
    })),
  ];
}
