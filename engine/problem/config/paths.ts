// Where problem.json names a file or a folder. It works on unchecked JSON, such as another problem's.
export type JsonPath = (string | number)[];

const PATH_KEY =
  /^(download|require|(tests|solutions|validatorTests)\n\d+\nfile|tests\n\d+\nshown\n(input|output|dialogue)|checkerTests\n\d+\n(input|output|answer)|programs\n(include\n\d+|grader\nfolder|(validator|otherValidators\n\d+|checker|interactor|solution|generators\n[^\n]*)(\nfile)?))$/;

export function holdsPath(keys: JsonPath): boolean {
  return PATH_KEY.test(keys.join('\n'));
}

/** The first word of a generator line may be a path. */
export function holdsGeneratorLine(keys: JsonPath): boolean {
  return keys.length === 3 && keys[0] === 'tests' && keys[2] === 'gen';
}

const DEEPEST_PATH_KEY = 4;

/** Every path that the content of a problem.json names, relative to its folder. */
export function namedPaths(json: unknown, keys: JsonPath = []): string[] {
  if (typeof json === 'string') {
    if (holdsPath(keys)) return [json];
    const generator =
      holdsGeneratorLine(keys) && /^\s*(?:"([^"]*)"|'([^']*)'|(\S+))/.exec(json)?.slice(1).join('');
    return generator && generator.includes('.') ? [generator] : [];
  }
  if (!(json instanceof Object) || keys.length >= DEEPEST_PATH_KEY) return [];
  return Object.entries(json).flatMap(([key, value]) => namedPaths(value, [...keys, key]));
}
