import { expect } from 'vitest';

/** Reads problem.conf as UOJ does, and lays out the tests that it describes. */
export function readQojPackage(files) {
  const words = files['problem.conf'].trim().split(/\s+/);
  const conf = Object.fromEntries(
    words.flatMap((word, index) => (index % 2 === 0 ? [[word, words[index + 1]]] : [])),
  );
  expect(Object.keys(conf).length * 2).toBe(words.length);
  const series = (prefix, count) =>
    Array.from({ length: Number(count) }, (_, index) => ({
      input: `${prefix}${conf.input_pre}${index + 1}.${conf.input_suf}`,
      answer: `${prefix}${conf.output_pre}${index + 1}.${conf.output_suf}`,
    }));
  const main = series('', conf.n_tests);
  const ranges = Array.from({ length: Number(conf.n_subtasks) }, (_, index) =>
    main.slice(conf[`subtask_end_${index}`] ?? 0, conf[`subtask_end_${index + 1}`]),
  );
  return { conf, main, ranges, extra: series('ex_', conf.n_ex_tests) };
}
