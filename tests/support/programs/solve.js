// Tries every set of roads, which is enough for the samples. It is also valid TypeScript.
const [n, m, k, ...rest] = require('fs').readFileSync('/dev/stdin', 'utf8').trim().split(/\s+/).map(Number);
const roads = Array.from({ length: m }, (_, i) => rest.slice(3 * i, 3 * i + 3));
const choices = Array.from({ length: 2 ** m }, (_, set) => roads.filter((_, i) => (set >> i) & 1))
  .filter((open) => {
    const degree = (district) => open.filter(([u, v]) => u === district || v === district).length;
    return Array.from({ length: 2 * n }, (_, i) => degree(i + 1)).every((d) => d >= 1 && d <= k);
  })
  .map((open) => [m - open.length, open.reduce((sum, [, , w]) => sum + w, 0)])
  .sort((a, b) => b[0] - a[0] || b[1] - a[1]);
console.log(choices[0]?.join(' ') ?? 'FACELESS');
