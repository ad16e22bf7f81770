// A zip unpacked into an empty place, and read as its judge reads it.
import { createWriteStream, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { breathe } from '../../base/breathe.js';
import { dataAt, hashOf, type Data } from '../../base/data.js';
import { Entries } from '../../formats/archive/entries.js';
import type { Format } from '../../formats/formats.js';
import { Package, topsIn } from '../../formats/import/package.js';
import type { Judged } from '../../formats/judged.js';
import { formatAsQoj } from '../../problem/qoj-formatter.js';
import type { Case } from '../../problem/test-set.js';

export interface StagedTest extends Case {
  name: string;
  args: string[];
  /** As it was zipped, where the judge has trimmed it. */
  untrimmed?: Case;
}

export interface Stage extends Omit<Judged, 'tests'> {
  /** The top of the package. */
  folder: string;
  /** A test that the package repeats stands once. */
  tests: StagedTest[];
}

const READERS: Record<Format, (from: Package) => Promise<Judged>> = {
  qoj: async (from) => (await import('../../formats/qoj/judged.js')).judgedByUoj(from),
  icpc: async (from) => (await import('../../formats/icpc/judged.js')).judgedByIcpc(from),
  domjudge: (from) => READERS.icpc(from),
  polygon: async (from) => (await import('../../formats/polygon/judged.js')).judgedByPolygon(from),
};

/** Nothing where UOJ's formatter leaves the file as it is. */
function trimmed(path: string): Data | undefined {
  const bytes = readFileSync(path);
  if (bytes.at(-1) === 10 && !bytes.includes(' \n') && !bytes.includes('\r\n')) return undefined;
  writeFileSync(`${path}.trimmed`, formatAsQoj(bytes));
  return dataAt(`${path}.trimmed`);
}

async function testsIn(folder: string, { tests, isUoj }: Judged): Promise<StagedTest[]> {
  const staged = new Map<string, StagedTest>();
  for (const { input: name, answer: answerName, args } of tests) {
    const paths = [name, answerName].map((each) => join(folder, each));
    const [input, answer] = paths.map(dataAt);
    const key = JSON.stringify([hashOf(input), hashOf(answer), args]);
    if (staged.has(key)) continue;
    const [shortInput, shortAnswer] = isUoj ? paths.map(trimmed) : [];
    const untrimmed = (shortInput ?? shortAnswer) && { input, answer };
    staged.set(key, {
      name,
      args,
      input: shortInput ?? input,
      answer: shortAnswer ?? answer,
      untrimmed: untrimmed || undefined,
    });
    await breathe();
  }
  return [...staged.values()];
}

export async function unpack(format: Format, zip: string, folder: string): Promise<Stage> {
  const entries = await Entries.of(zip);
  try {
    const from = new Package(entries, topsIn(entries)[0]);
    for (const name of from.inOrder()) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      await pipeline(from.open(name).chunks(), createWriteStream(join(folder, name)));
    }
    const judged = await READERS[format](from);
    return { ...judged, folder, tests: await testsIn(folder, judged) };
  } finally {
    entries.close();
  }
}
