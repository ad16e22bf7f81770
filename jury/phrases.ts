/** The words around what is filled into a statement. Lists and numbers arrive as formulas. */
export interface Phrases {
  comma: string;
  noConstraint: string;
  sample: (number: number) => string;
  isolated: (district: string) => string;
  crowded: (districts: string, neighbours: string, k: string) => string;
  optimum: (roads: string, components: string, closed: string, scenery: string) => string;
}

export const PHRASES: Record<string, Phrases> = {
  en: {
    comma: ', ',
    noConstraint: 'none',
    sample: (number) => `In sample ${number}, `,
    isolated: (district) => `district ${district} has no road at all, so the first rule cannot be met.`,
    crowded: (districts, neighbours, k) =>
      `districts ${districts} have roads only to ${neighbours}, where ${k} open roads each are too few for all of them.`,
    optimum: (roads, components, closed, scenery) =>
      `a best choice keeps the roads ${roads} open. The number of components is ${components}, ` +
      `the number of closed roads is ${closed}, and the total scenery is ${scenery}.`,
  },
  zh: {
    comma: '，',
    noConstraint: '无',
    sample: (number) => `在样例 ${number} 中，`,
    isolated: (district) => `${district} 区没有任何道路，因此无法满足第一条规则。`,
    crowded: (districts, neighbours, k) =>
      `${districts} 这些区只与 ${neighbours} 相连，而后者每个至多开放 ${k} 条道路，不够分配。`,
    optimum: (roads, components, closed, scenery) =>
      `一种最优方案是开放道路 ${roads}。此时有 ${components} 个连通块，封闭了 ${closed} 条道路，风景值之和为 ${scenery}。`,
  },
};
