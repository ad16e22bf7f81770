// The checker beside an interactor that rules alone. It is in that one's language, so that the two can be joined again.
import { languageOf } from '../../judge/languages/languages.js';
import type { Source } from '../../judge/source/source.js';
import { isPython } from '../adapters/text.js';

const NOTE = 'The interactor has ruled already.';

const inCpp = (hasPoints: boolean): string => `// ${NOTE}
#include <cstdio>

int main(int, char** argv) {
${
  hasPoints
    ? `    double points;
    std::FILE* output = std::fopen(argv[2], "r");
    if (output && std::fscanf(output, "%lf", &points) == 1) return std::fprintf(stderr, "points %.15g\\n", points), 7;
`
    : ''
}    std::fputs("ok\\n", stderr);
}
`;

const inPython = (hasPoints: boolean): string => `# ${NOTE}
import sys
${
  hasPoints
    ? `points = open(sys.argv[2]).read().strip()
if points:
    print('points %.15g' % float(points), file=sys.stderr)
    sys.exit(7)
`
    : ''
}print('ok', file=sys.stderr)
`;

/** @param hasPoints Whether the interactor leaves a partial score in its output. */
export function passingChecker(interactor: Source, hasPoints: boolean): Source {
  return isPython(interactor)
    ? { name: 'check.py', language: interactor.language, text: inPython(hasPoints) }
    : { name: 'check.cpp', language: languageOf('', 'cpp'), text: inCpp(hasPoints) };
}
