// The validators as a judge takes them. Each is adapted no further than it must be.
import { languageOf } from '../../judge/languages/languages.js';
import { distinct } from '../../base/lists.js';
import { validatorsOf, type ValidatorCalls, type Way } from '../../problem/jury.js';
import { isChecktestdata, readScript } from '../../programs/source.js';
import { manyCallsAgain, withManyCalls } from '../adapters/many-calls.js';
import { isC, isPython, type JudgeConvention } from '../adapters/text.js';
import { warnOfHackLimit, type Content } from './content.js';
import { callingOf, forJudge, shipped, unadaptable, type Shipped } from './programs.js';

/** Some of the problem's validators, with the arguments that each of these gets. */
export interface Validators extends ValidatorCalls {
  members: Shipped[];
}

interface Judging {
  judge: JudgeConvention;
  /** The names that the judge gives after --group. One without a subtask stands for the whole problem. */
  groups?: { name: string; subtask?: { id: number } }[];
  keepAsserts?: boolean;
}

/** `ship` reads each. An adapter of an earlier export is taken off, so its groups are resolved here. */
export async function validatorsFor(content: Content, ship = shipped): Promise<Validators> {
  const { jury, tests } = content;
  const members: Shipped[] = [];
  for (const program of validatorsOf(jury.programs)) members.push(await ship(content, program));
  const resolved = (way: Way): Way =>
    way.map((args, index) => {
      const name = args?.includes('--group') ? args[args.indexOf('--group') + 1] : undefined;
      return callingOf(members[index]).calling.groups.find(([each]) => each === name)?.[1] ?? args;
    });
  const { bySubtask, alone } = await jury.validatorCalls(tests.map(({ input }) => input));
  return { members, bySubtask: bySubtask.map(resolved), alone: distinct(alone.map(resolved)) };
}

export function someOfValidators({ members, bySubtask, alone }: Validators, chosen: Shipped[]): Validators {
  const own = (way: Way): Way => chosen.map((member) => way[members.indexOf(member)]);
  return { members: chosen, bySubtask: bySubtask.map(own), alone: distinct(alone.map(own)) };
}

function withArguments({ program, ...rest }: Shipped, args: string[]): Shipped {
  return { ...rest, program: { ...program, args: [...args, ...(program.args ?? [])] } };
}

/** One call for each run of the judge's, where that will do. */
function plain(
  { members, bySubtask, alone }: Validators,
  { groups = [], ...options }: Judging,
): Shipped | undefined {
  const [member] = members;
  const isCalledAlone = groups.length === 0 || groups.some(({ subtask }) => !subtask);
  if (
    members.length > 1 ||
    (isCalledAlone && alone.length > 1) ||
    [...bySubtask, ...alone].some(([args]) => !args)
  )
    return undefined;
  if (groups.length === 0)
    return forJudge(withArguments(member, alone[0][0] ?? []), { ...options, role: 'validator' });
  const wanted = groups.map(({ name, subtask }): [string, string[]] => [
    name,
    (subtask ? bySubtask[subtask.id - 1] : alone[0])[0] ?? [],
  ]);
  const isAsGiven = ([name, args]: [string, string[]]): boolean =>
    member.program.convention !== 'icpc' &&
    args.join(' ').replace(/^--testset tests /, '') === `--group ${name}`;
  const translated = wanted.some(([, args]) => args.length > 0)
    ? wanted.filter((group) => !isAsGiven(group))
    : [];
  return forJudge(member, { ...options, role: 'validator', groups: translated });
}

/** The one program that rules for all of these. */
export function asOneValidator(validators: Validators, judging: Judging): Shipped {
  const { members, bySubtask, alone } = validators;
  const again = members.length === 1 && manyCallsAgain(members[0].source, judging.judge);
  const simple = again ? { ...members[0], source: again } : plain(validators, judging);
  if (simple) return simple;
  const inner = members.map(callingOf);
  const whole = (way: Way): Way => way.map((args, index) => args && [...args, ...inner[index].calling.args]);
  const source = withManyCalls({
    validators: inner.map(({ source: own, calling }) => ({ source: own, convention: calling.convention })),
    alone: alone.map(whole),
    groups: (judging.groups ?? []).flatMap(({ name, subtask }) =>
      subtask ? [[name, whole(bySubtask[subtask.id - 1])]] : [],
    ),
    judge: judging.judge,
  });
  if (!source) throw unadaptable(members[0].source, 'validator');
  const std = members
    .map(({ program }) => program.std)
    .sort()
    .at(-1);
  return { ...members[0], source, program: { ...members[0].program, std, portable: false } };
}

/** Those that can share one file. A checktestdata script joins the language of the others. */
export async function inOneLanguage(content: Content, validators: Validators): Promise<Validators> {
  const isScript = ({ program }: Shipped): boolean => isChecktestdata(program.file);
  const own = validators.members.filter((member) => !isScript(member));
  const [inC, inPython] = [isC, isPython].map((is) => own.filter(({ source }) => is(source)));
  const isPythons = inPython.length > inC.length;
  const kept =
    validators.members.length === 1
      ? validators.members
      : [...(isPythons ? inPython : inC), ...validators.members.filter(isScript)];
  if (kept.length === 0) kept.push(own[0]);
  for (const { program } of own.filter((member) => !kept.includes(member)))
    warnOfHackLimit(
      content,
      `QOJ takes one validator in one language, so a hack there need not pass ${program.file}; merge it into ${kept[0].program.file}`,
    );
  const chosen = someOfValidators(validators, kept);
  if (!isPythons || !kept.some(isScript)) return chosen;
  const { translateChecktestdataToPython } = await import('../../programs/checktestdata/translate-python.js');
  const translated = (member: Shipped): Shipped => {
    const { file } = member.program;
    const text = translateChecktestdataToPython(readScript(content.problem, file), file);
    return { ...member, source: { name: file, language: languageOf('', 'python'), text } };
  };
  return { ...chosen, members: kept.map((member) => (isScript(member) ? translated(member) : member)) };
}
