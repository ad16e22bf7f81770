// A model of how UOJ scores a zip's subtasks. It reads problem.conf alone.
import { readQojPackage } from './qoj.js';

function dependenciesIn(conf, id) {
  const key = `subtask_dependence_${id}`;
  if (conf[key] !== 'many') return conf[key] ? [conf[key]] : [];
  return Object.keys(conf)
    .filter((each) => each.startsWith(`${key}_`))
    .map((each) => conf[each]);
}

/** `shareOf` gives what a solution earns on an input. */
export function scoreOnUoj(files, shareOf) {
  const { conf, ranges, extra } = readQojPackage(files);
  const unit = conf.score_type && 10 ** Number(conf.score_type.slice('real-'.length));
  const percentOn = ({ input }) => 100 * shareOf(files[input]);
  const done = {};
  for (const [index, range] of ranges.entries()) {
    const id = index + 1;
    const worth = Number(conf[`subtask_score_${id}`]);
    const isMin = conf[`subtask_type_${id}`] === 'min';
    const dependencies = dependenciesIn(conf, id).map((other) => done[other]);
    let least = Math.min(100, ...dependencies.map((each) => each.least));
    let isPassed = dependencies.every((each) => each.isPassed);
    const points = () => {
      if (!isMin) return isPassed ? worth : 0;
      if (unit) return Math.round((least / 100) * worth * unit) / unit;
      return Math.floor((Math.round(least) * Math.round(worth)) / 100);
    };
    const isSkipped = dependencies.length > 0 && points() === 0;
    for (const test of isSkipped ? [] : range) {
      least = Math.min(least, percentOn(test));
      isPassed &&= percentOn(test) === 100;
      if (isMin ? worth > 0 && points() === 0 : !isPassed) break;
    }
    done[id] = { least, isPassed, points: points() };
  }
  const results = Object.values(done);
  if (results.every(({ isPassed }) => isPassed))
    return extra.every((test) => percentOn(test) === 100) ? 100 : 97;
  return results.reduce((sum, { points }) => sum + points, 0);
}
