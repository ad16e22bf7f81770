const isEmpty = (value: unknown): boolean =>
  value === undefined || (value instanceof Object && Object.keys(value).length === 0);

function oneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  if (!(value instanceof Object)) return JSON.stringify(value);
  const given = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{ ${given.map(([key, each]) => `${JSON.stringify(key)}: ${oneLine(each)}`).join(', ')} }`;
}

/** Keys whose entries each get a line. */
const SPREAD = [
  'programs',
  'generators',
  'otherValidators',
  'subtasks',
  'tests',
  'solutions',
  'validatorTests',
  'checkerTests',
];

/** The text of a problem.json, with one test, subtask or program on a line. Optional keys that are empty are left out. */
export function configText(value: object, indent = ''): string {
  const inner = `${indent}  `;
  const lines = Array.isArray(value)
    ? value.map(oneLine)
    : Object.entries(value)
        .filter(([key, each]) => !isEmpty(each) || key === 'solutions')
        .map(([key, each]: [string, object]) => {
          const isSpread = SPREAD.includes(key) && each instanceof Object && !isEmpty(each);
          return `${JSON.stringify(key)}: ${isSpread ? configText(each, inner) : oneLine(each)}`;
        });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}\n${lines.map((line) => inner + line).join(',\n')}\n${indent}${close}`;
}
