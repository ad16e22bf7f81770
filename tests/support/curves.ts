// The partial example with a checker whose points are a count, of which fewer is better.

/** Each rewinds the answer, and rejects any that does not start with a number. */
export const COUNTING_CHECKERS = {
  'chk.py': `import sys
files = [open(name) for name in sys.argv[2:4]]
files[1].seek(0)
found, best = [file.read().split() for file in files]
isRight = best[0].isdigit() and found and all(word.isdigit() for word in found)
sys.stderr.write("points %d" % len(found) if isRight else "wrong answer")
`,
  'chk.cpp': `#include <fstream>\n#include <iostream>\nint main(int, char** argv) {
    int count = 0, number;
    for (std::ifstream output(argv[2]); output >> number;) count++;
    if (count && std::ifstream(argv[3]).seekg(0) >> number) std::cerr << "points " << count;
    else std::cerr << "wrong answer";
}`,
};

/** Subtask 1 takes any count. Subtask 2 wants three, and the greedy solution has four. */
export const byCurves = (checker) => (config) => {
  Object.assign(config.programs, { checker, fullPoints: 100 });
  config.subtasks = [
    { id: 1, points: 40, curve: [[0, 1]] },
    {
      id: 2,
      points: 60,
      type: 'min',
      curve: [
        [3, 1],
        [7, 0],
      ],
    },
  ];
  config.tests = [1, 2].map((id) => ({ gen: 'gen 12', subtasks: [id], purpose: 'one' }));
};
