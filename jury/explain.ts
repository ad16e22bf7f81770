import type { Solution } from '../model/answer.js';
import type { Instance } from '../model/instance.js';
import { counted } from '../engine/base/text.js';

/** The certificate in words: the open roads, or why no choice exists. */
export function explain({ n, k, roads }: Instance, { certificate }: Solution): string[] {
  if (certificate.kind === 'optimum') {
    const { open } = certificate;
    return [
      `${counted(open.length, 'open road')} and ${counted(2 * n - open.length, 'component')}, proved optimal (u v w):`,
      ...open.map((index) => `${roads[index].u} ${roads[index].v} ${roads[index].w}`),
    ];
  }
  const { districts, neighbours } = certificate;
  if (neighbours.length === 0) return [`District ${districts[0]} has no road.`];
  return [
    `Each of these ${districts.length} districts needs an open road: ${districts.join(' ')}`,
    `Their only neighbours are: ${neighbours.join(' ')}`,
    `With k = ${k}, those can take ${k} * ${neighbours.length} = ${k * neighbours.length} < ${districts.length} roads.`,
  ];
}
