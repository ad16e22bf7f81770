// The sources that problem.xml names.
import { posix } from 'node:path';
import { TESTLIB, type Source } from '../../judge/source/source.js';
import { CPP_STANDARDS, isHeaderFile, type CppStandard, type LanguageId } from '../../problem/languages.js';
import type { ListedProgram, ListedSolution, Programs, Subtask } from '../../problem/schema.js';
import { standardCheckerNamed } from '../../programs/standard-checkers.js';
import { languageByName } from '../import/code.js';
import type { Draft } from '../import/draft.js';
import { Package } from '../import/package.js';
import { EXPECTED_BY_TAG, expectedBySubtask } from './read-tags.js';
import { commandOf, XML } from './read-tests.js';
import { rankOf, type Copied, type Found, type Sources } from '../import/sources.js';
import type { Element } from './read-xml.js';
import { carryGrader } from '../import/grader.js';
import { ownCode } from '../../judge/source/testlib.js';

const LANGUAGES: [RegExp, LanguageId][] = [
  [/^cpp\b/, 'cpp'],
  [/^c\b/, 'c'],
  [/^python\.pypy3/, 'pypy'],
  [/^python\.?3/, 'python'],
  [/^(js|javascript|node)/, 'javascript'],
  [/^java/, 'java'],
  [/^rust/, 'rust'],
  [/^go\b/, 'go'],
  [/^pas/, 'pascal'],
];
const FOR_STATEMENT = /\.(sty|tex|ftl|cls|mp|png|jpe?g|eps|pdf|svg)$/i;
export const NEVER_RUN = /\.(exe|dll|jar|class|bat|cmd|sh|pys\d?)$/i;

const stemOf = (name: string): string => posix.parse(name).name.toLowerCase();

/** @param oldest What plain "cpp.g++" stands for. */
export function sourceIn(from: Package, owner: Element, oldest: CppStandard = '03'): Found {
  const source = owner.first('source');
  const name = from.resolve(XML, source?.attribute('path') ?? '');
  const type = source?.attribute('type');
  const language = type ? LANGUAGES.find(([pattern]) => pattern.test(type))?.[1] : languageByName(name);
  if (language !== 'cpp' || !type) return { name, language };
  const year = /(?:\+\+|ms20)(\d\d)/.exec(type)?.[1];
  const old = type === 'cpp.g++' ? oldest : type === 'cpp.ms' ? '11' : undefined;
  return { name, language, std: CPP_STANDARDS.find((each) => each === year) ?? old };
}

export const isForSolutions = (resource: Element): boolean =>
  resource.all('assets/asset').some((asset) => asset.attribute('name') === 'solution');

export class PolygonPrograms {
  private oldest: CppStandard = '03';
  private readonly elementByFile = new Map<string, Element>();

  constructor(
    private readonly draft: Draft,
    private readonly sources: Sources,
    private readonly root: Element,
  ) {}

  found(owner: Element): Found {
    return sourceIn(this.draft.from, owner, this.oldest);
  }

  async resources(): Promise<void> {
    const { draft, sources, root } = this;
    const { from } = draft;
    const pathsAt = (path: string): string[] =>
      root.all(path).map((file) => from.resolve(XML, file.attribute('path') ?? ''));
    const headers = [...from.under('files/').filter(isHeaderFile), TESTLIB];
    const graders = root
      .all('files/resources/file')
      .filter(isForSolutions)
      .map((file) => file.attribute('path'));
    for (const name of new Set([...pathsAt('files/resources/file'), ...headers])) {
      if (!from.has(name) || NEVER_RUN.test(name) || (graders.includes(name) && !isHeaderFile(name)))
        continue;
      if (FOR_STATEMENT.test(name)) await draft.carryStatement(name, `resources/${posix.basename(name)}`);
      else await sources.share(name, name.replace(/^files\//, ''));
      // A later testlib needs C++11, whatever compiler a source was first given.
      if (name.endsWith(TESTLIB) && /\bnullptr\b|std::stoll/.test(await sources.code(name)))
        this.oldest = '11';
    }
  }

  /** The resources that solutions are built with. */
  async grader(): Promise<Programs['grader']> {
    const { draft, sources, root } = this;
    const resources = root.all('files/resources/file').filter(isForSolutions);
    if (resources.length === 0) return undefined;
    const nameOf = (file: Element): string => draft.from.resolve(XML, file.attribute('path') ?? '');
    const builtWith = (language: 'cpp' | 'c'): string[] =>
      resources
        .filter((file) => {
          const masks = (file.attribute('for-types') ?? file.attribute('for-type') ?? '*').split(/[;,\s]+/);
          return masks.some((mask) => mask === '*' || mask.split(/[.*]/)[0] === language);
        })
        .map(nameOf)
        .filter((name) => isHeaderFile(name) || languageByName(name) === language);
    const cpp = builtWith('cpp');
    const c = builtWith('c');
    draft.from.refuseKinds(XML, { foreignGrader: cpp.length + c.length === 0 });
    for (const name of resources.map(nameOf).filter((each) => ![...cpp, ...c].includes(each)))
      await sources.setAside(name, 'belongs to a grader that is not in C++ or C');
    return carryGrader(draft, sources, { cpp, c: c.every(isHeaderFile) && cpp.length > 0 ? [] : c });
  }

  async interactor(): Promise<ListedProgram | undefined> {
    const element = this.root.first('assets/interactor');
    if (!element) return undefined;
    const found = this.found(element);
    return this.sources.checker(
      { ...found, name: found.name || `${XML}: interactor` },
      undefined,
      'interactor',
    );
  }

  /** A checker learns nothing of the solution from a testlib interactor that writes it no output. */
  async needsChecker(): Promise<boolean> {
    const { draft, sources, root } = this;
    const [interactor, checker] = ['interactor', 'checker'].map((role) => root.first(`assets/${role}`));
    if (!interactor) return true;
    if (!checker) return false;
    const found = this.found(interactor);
    const code = await sources.code(found.name);
    const hasHeaders = sources
      .companionsOf(found.name, code, found.language)
      .some(({ file, inner }) => inner !== TESTLIB && draft.from.has(file));
    if (
      hasHeaders ||
      !/\bregisterInteraction\b/.test(ownCode(code)) ||
      /\btout\b|\[\s*2\s*\]/.test(ownCode(code))
    )
      return true;
    draft.from.untouched.delete(checker.first('copy')?.attribute('path') ?? '');
    const { name } = this.found(checker);
    if (name) await sources.setAside(name, 'is a checker to which the interactor writes nothing');
    return false;
  }

  async checker(): Promise<ListedProgram> {
    const { draft, sources } = this;
    const element = this.root.first('assets/checker');
    if (!element)
      throw draft.from.refusal(XML, 'names no checker; choose one in Polygon and build the package again');
    const found = this.found(element);
    const named = standardCheckerNamed(element.attribute('name'));
    for (const copy of [found.name, element.first('copy')?.attribute('path')])
      draft.from.untouched.delete(copy ?? '');
    if (named) return named;
    const type = element.attribute('type') ?? 'testlib';
    if (type !== 'testlib') throw draft.from.unsupported(XML, `the checker is of the type "${type}"`);
    return sources.checker({ ...found, name: found.name || (element.attribute('name') ?? XML) });
  }

  async validators(): Promise<{ element: Element; program: Copied; source: Source }[]> {
    const validators = [];
    for (const element of [
      ...this.root.all('assets/validators/validator'),
      ...this.root.all('assets/validator'),
    ]) {
      const program = await this.sources.validator(this.found(element));
      if (program) validators.push({ element, program, source: await this.draft.source(program) });
    }
    return validators;
  }

  /** Every other executable, by the word that the test set calls it, or else by its own name. */
  async generators(testset: Element): Promise<NonNullable<Programs['generators']>> {
    const { root, sources } = this;
    const assets = ['checker', 'interactor', 'validator', 'validators/validator'].flatMap((path) =>
      root.all(`assets/${path}`),
    );
    const taken = new Set(assets.map((asset) => this.found(asset).name));
    const called = [...new Set(testset.all('tests/test').flatMap((test) => commandOf(test).slice(0, 1)))];
    const generators = new Map<string, Copied>();
    for (const found of root.all('files/executables/executable').map((each) => this.found(each))) {
      if (taken.has(found.name)) continue;
      const program = await sources.program(found, 'generators');
      const words = called.filter((word) => [word.toLowerCase(), stemOf(word)].includes(stemOf(found.name)));
      for (const word of words.length > 0 ? words : [posix.parse(found.name).name]) {
        if (program && (!generators.has(word) || word === posix.parse(found.name).name))
          generators.set(word, program);
      }
    }
    return Object.fromEntries(generators);
  }

  /** Lists them all, and returns the main one. */
  async solutions(): Promise<Copied | undefined> {
    const { draft, sources } = this;
    const listed = this.root
      .all('assets/solutions/solution')
      .map((element) => ({ element, tag: element.attribute('tag') ?? '', found: this.found(element) }))
      .sort((a, b) => Number(b.tag === 'main') - Number(a.tag === 'main'));
    const correct: { program: Copied; rank: number }[] = [];
    for (const { element, tag, found } of listed) {
      const expected = EXPECTED_BY_TAG.get(tag);
      const program = expected && (await sources.solution(found, expected));
      if (!expected) await sources.setAside(found.name, `has the tag "${tag}"`);
      if (program && expected === 'AC') correct.push({ program, rank: tag === 'main' ? -1 : rankOf(found) });
      if (program) this.elementByFile.set(program.file, element);
    }
    const main = correct.sort((a, b) => a.rank - b.rank).at(0);
    if (main && main.rank >= 0)
      draft.warn(`the package has no main solution that runs here, so ${main.program.file} is`);
    return main?.program;
  }

  async whyNoMain(): Promise<string> {
    const main = this.root.all('assets/solutions/solution').find((each) => each.attribute('tag') === 'main');
    if (!main) return 'no correct solution runs here';
    const found = this.found(main);
    return `the main solution ${found.name} ${await this.sources.obstacleOf(found)}`;
  }

  /** The listed solutions, each held to its tags on single groups where it has any. */
  withGroupTags(subtasks: Subtask[], testset: string): ListedSolution[] {
    return this.sources.solutions.map((listed) => {
      const tags = (this.elementByFile.get(listed.file)?.all('extra-tags/extra-tag') ?? [])
        .filter((each) => (each.attribute('testset') ?? testset) === testset)
        .map((each) => [each.attribute('group'), EXPECTED_BY_TAG.get(each.attribute('tag') ?? '')]);
      const known = tags.filter(
        ([group, tag]) => tag && group && subtasks.some((each) => each.group === group),
      );
      if (known.length < tags.length)
        this.draft.warn(
          `${listed.file}: a tag on a single group is left out, as the tag or the group is unknown`,
        );
      return {
        ...listed,
        expected: expectedBySubtask(subtasks, String(listed.expected), new Map(known as [string, string][])),
      };
    });
  }
}
