// A judge takes each program as one file, so the setter's headers, modules and units are written into it.
import { dirname, join } from 'node:path';
import { UserError } from '../../base/errors.js';
import { listFiles } from '../../base/files.js';
import { EXTENSIONS } from '../../problem/languages.js';
import { joinPython } from './join-python.js';
import { joinPascal, unitsUsedBy } from './pascal/join.js';
import { selfContained } from './self-contained.js';
import { modulesOf } from './source-tree.js';
import { companionText, type Source } from './source.js';

/** The file among `names` that holds a Pascal unit or include, whose name is in lower case. */
export function pascalFileOf(wanted: string, names: string[]): string | undefined {
  const spellings = [...EXTENSIONS.pascal, '.inc'].map((extension) => wanted + extension);
  return names.find((name) => {
    const own = name.toLowerCase().replace(/.*[/\\]/, '');
    return spellings.includes(own) || (own === wanted && /\.(inc|pas|pp)$/.test(own));
  });
}

function withUnits(source: Source, include: string[]): string {
  const { name, path, text } = source;
  const nearby = [...(path ? [dirname(path)] : []), ...include]
    .flatMap((folder) => listFiles(folder).map((file) => join(folder, file)))
    .filter((file) => file !== path);
  const units = new Map([['', text]]);
  for (const code of units.values()) {
    for (const unit of unitsUsedBy(code)) {
      const file = !units.has(unit) && pascalFileOf(unit, nearby);
      if (file) units.set(unit, companionText(source, file));
    }
  }
  units.delete('');
  try {
    return joinPascal(text, units);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${name}: ${error.message}`) : error;
  }
}

/** Headers named in `keep`, such as testlib.h, stay as includes. */
export function oneFile(source: Source, include: string[] = [], keep: string[] = []): Source {
  const { id, companions } = source.language;
  if (id === 'pascal') return { ...source, text: withUnits(source, include) };
  if (companions === 'modules')
    return { ...source, text: joinPython(source.text, modulesOf(source, include)) };
  return selfContained(source, include, keep);
}
