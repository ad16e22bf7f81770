// A program of an ICPC package is a file, or a folder of files.
import { posix } from 'node:path';
import { groupedBy } from '../../base/lists.js';
import { codeOnly } from '../../judge/source/lexer.js';
import { isCOrCpp, isHeaderFile } from '../../problem/languages.js';
import { isChecktestdata } from '../../programs/source.js';
import { languageByName } from '../import/code.js';
import type { Draft } from '../import/draft.js';
import { foundAt, type Found, type Sources } from '../import/sources.js';

export interface Bundle extends Found {
  /** The file or the folder. */
  path: string;
  files: string[];
}

/** Those by which settings may refer to it. */
export const namesOf = ({ path }: Bundle): string[] => [posix.basename(path), posix.parse(path).name];

export class Bundles {
  constructor(
    private readonly draft: Draft,
    private readonly sources: Sources,
  ) {}

  /** Without those that another of them includes, imports or uses. */
  private async outermost(names: string[]): Promise<string[]> {
    const needed = new Set<string>();
    for (const name of names.length > 1 ? names : []) {
      const companions = this.sources.companionsOf(name, await this.sources.code(name), languageByName(name));
      for (const { file } of companions) if (file !== name) needed.add(file);
    }
    return names.filter((name) => !needed.has(name));
  }

  private async programIn(files: string[], entry?: string): Promise<Found> {
    const all = files.filter(languageByName);
    const named = all.find((name) =>
      entry ? name.endsWith(`/${entry}`) : /\/(__main__|main)\.py$/.test(name),
    );
    const tops = named ? [named] : await this.outermost(all);
    if (tops.length <= 1) return foundAt(tops[0] ?? all[0] ?? files.find(isChecktestdata) ?? files[0]);
    const mains: string[] = [];
    for (const name of tops)
      if (/\bmain\s*\(/.test(codeOnly(await this.sources.code(name)))) mains.push(name);
    const languages = new Set(tops.map(languageByName));
    if (mains.length === 1 && languages.size === 1 && isCOrCpp([...languages][0]))
      return { ...foundAt(mains[0]), units: tops.filter((name) => name !== mains[0]) };
    return { name: tops[0], obstacle: 'belongs to a program of several sources that cannot be joined' };
  }

  /** @param entry The file to start from, where the package names one. */
  async at(path: string, entry?: string): Promise<Bundle> {
    const { from } = this.draft;
    const inner = from.under(`${path}/`).filter((name) => !/\/(\.|readme)[^/]*$/i.test(name));
    const files = inner.length > 0 ? inner : [path];
    return { path, files, ...(await this.programIn(files, entry)) };
  }

  /** A header, or a module that a neighbour imports, is no program. */
  async pathsIn(folder: string): Promise<string[]> {
    const files = this.draft.from.under(`${folder}/`).filter((name) => !/\/(\.|readme)[^/]*$/i.test(name));
    const paths = [
      ...groupedBy(files, (name) => `${folder}/${name.slice(folder.length + 1).split('/')[0]}`).keys(),
    ];
    const loose = paths.filter((path) => files.includes(path) && /\.(py|pas|pp)$/.test(path));
    const programs = await this.outermost(loose);
    return paths.filter((path) => !isHeaderFile(path) && (!loose.includes(path) || programs.includes(path)));
  }

  async in(folder: string): Promise<Bundle[]> {
    return Promise.all((await this.pathsIn(folder)).map((path) => this.at(path)));
  }

  async setAside({ files }: Bundle, reason: string): Promise<void> {
    for (const name of files) await this.sources.setAside(name, reason);
  }

  warnOfScripts({ name, files }: Bundle): void {
    for (const script of files.filter((each) => each !== name && /\/(build|run)$/.test(each)))
      this.draft.warn(`${script} is a script and is never run; ${name} is built as it stands`);
  }
}
