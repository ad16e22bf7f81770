import { MissingToolError } from '../engine/base/errors.js';
import type { BatchPrograms, Jury } from '../engine/problem/jury.js';
import type { Setting } from '../engine/programs/context.js';

/** The setter's own generators, and a val.cpp or chk.cpp that was edited. Nothing is loaded or compiled until one is needed. */
export class OwnPrograms {
  private loaded?: Promise<Jury>;
  private readonly unusable = new Set<string>();

  constructor(
    private readonly setting: Setting,
    private readonly programs: BatchPrograms,
  ) {}

  jury(): Promise<Jury> {
    return (this.loaded ??= import('../engine/programs/jury.js').then(
      ({ ProgramJury }) => new ProgramJury(this.setting, this.programs),
    ));
  }

  /** What the edited program says. Nothing where it is as released, or where there is no compiler for it. */
  async ruling<T>(role: 'validator' | 'checker', ask: (jury: Jury) => Promise<T>): Promise<T | undefined> {
    const { file, portable } = this.programs[role];
    if (portable || this.unusable.has(role)) return undefined;
    try {
      return await ask(await this.jury());
    } catch (error) {
      if (!(error instanceof MissingToolError)) throw error;
      if (!this.unusable.has(role))
        this.setting.warn(
          `${file} is edited but unchecked, and the built-in ${role} rules in its place: ${error.message}`,
        );
      this.unusable.add(role);
      return undefined;
    }
  }
}
