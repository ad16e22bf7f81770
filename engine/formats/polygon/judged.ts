import type { Package } from '../import/package.js';
import type { Judged, JudgedProgram } from '../judged.js';
import { isForSolutions, sourceIn } from './read-programs.js';
import { AS_PERCENT, limitsIn, pathOf, XML } from './read-tests.js';
import { readXml, type Element } from './read-xml.js';
import { FULL_POINTS } from '../export/ruling.js';

export async function judgedByPolygon(from: Package): Promise<Judged> {
  const root = await readXml(from, XML);
  const [testset, checker] = ['judging/testset', 'assets/checker'].map((path) =>
    root.first(`problem/${path}`),
  );
  if (!testset || !checker) throw from.refusal(XML, 'expected a test set and a checker');
  const programOf = (owner: Element): JudgedProgram => {
    const { name, language, std } = sourceIn(from, owner);
    return { file: name, language, std };
  };
  const main = root.all('problem/assets/solutions/solution').find((each) => each.attribute('tag') === 'main');
  const isStock = checker.attribute('name') === 'std::wcmp.cpp';
  return {
    // Polygon has no limit on the output.
    limits: { ...limitsIn(from, testset), outputMb: 1024 },
    convention: 'testlib',
    validators: root.all('problem/assets/validators/validator').map(programOf),
    // That one's source needs the importer's testlib.h.
    checker: isStock ? 'wcmp' : programOf(checker),
    fullPoints:
      root.first('problem/judging')?.attribute(AS_PERCENT) === 'true' ? FULL_POINTS.polygon : undefined,
    grader: root.all('problem/files/resources/file').some(isForSolutions) ? { folder: 'files' } : undefined,
    interactor: root.all('problem/assets/interactor').map(programOf).at(0),
    solution: main && programOf(main),
    tests: testset.all('tests/test').map((test, index) => ({
      input: pathOf(from, testset, 'input', index) ?? '',
      answer: pathOf(from, testset, 'answer', index) ?? '',
      args: ['--testset', 'tests', '--group', test.attribute('group') ?? ''],
    })),
  };
}
