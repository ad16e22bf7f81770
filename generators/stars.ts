import { defineGenerator } from './kit/generator.js';
import { fewestCentres, isDecoy, keepsRoles, plantForest, surplusOption } from './kit/star-forest.js';
import { weigher, weightsOption, type WeightStyle } from './kit/weights.js';

interface Options {
  surplus: number;
  'right-centres': number;
  'left-centres': number;
  weights: WeightStyle;
  planted: 'plain' | 'light';
  decoys: 'heavy' | 'plain' | 'none';
  ends: 'centres' | 'leaves';
}

export const stars = defineGenerator<Options>({
  name: 'stars',
  summary: 'a planted star forest, with further roads that do not enlarge the maximum matching',
  variety: 8,
  options: {
    surplus: surplusOption('50%', 0),
    'right-centres': {
      about: 'stars centred on the right; at min, the cap k leaves the least room',
      range: ({ n, k, surplus }) => [
        fewestCentres(surplus, k),
        surplus && n - surplus - fewestCentres(surplus, k),
      ],
      fallback: '30%',
    },
    'left-centres': {
      about: 'stars centred on the left; the districts left over are matched in pairs',
      range: ({ n, k, surplus, 'right-centres': right }) => [
        fewestCentres(surplus, k),
        surplus && n - surplus - right,
      ],
      fallback: (earlier) => earlier['right-centres'],
    },
    weights: weightsOption,
    planted: {
      about: 'light makes the planted roads unattractive',
      choices: ['plain', 'light'],
      fallback: 'plain',
    },
    decoys: {
      about: 'roads that no smallest choice uses',
      choices: ['heavy', 'plain', 'none'],
      fallback: 'heavy',
    },
    ends: {
      about: 'which districts get the labels 1, n, n + 1 and 2n',
      choices: ['centres', 'leaves'],
      fallback: 'centres',
    },
  },
  draw(sketch, { n, k, surplus, weights, planted, decoys, ends, ...counts }) {
    const weigh = weigher(sketch, weights);
    const light = (u: number, v: number): number => Math.floor(weigh(u, v) / 8);
    const centres = { left: counts['left-centres'], right: counts['right-centres'] };
    const role = plantForest(sketch, { size: n, surplus, centres }, k, planted === 'light' ? light : weigh);
    if (ends === 'leaves')
      sketch.keyDistricts.unshift(...role.flatMap((each, district) => (each === 'leaf' ? [district] : [])));
    sketch.spare = {
      allows: (u, v) => keepsRoles(role[u], role[v]) && !(decoys === 'none' && isDecoy(role[u], role[v])),
      kindOf: (u) => role[u],
      weigh: (u, v) => (decoys === 'heavy' && isDecoy(role[u], role[v]) ? sketch.maxW : weigh(u, v)),
    };
  },
});
