// The parts of a Pascal program or unit.
import { Cursor } from './cursor.js';
import { DeclarationReader } from './declarations.js';
import type { Token } from './lexer.js';
import type { Preprocessed } from './preprocessor.js';
import { Names } from './scopes.js';

/** What lies between two tokens, without them. An open start is that of the file. */
export type Span = [after: Token | undefined, before: Token];

export interface Outline extends Preprocessed {
  code: Token[];
  isUnit: boolean;
  /** The name in its first line. */
  ownName?: string;
  uses: { name: string; at: number; inInterface: boolean }[];
  names: Names;
  promised: Token[];
  /** A program has an implementation, and its main block as initialization. */
  parts: { interface?: Span; implementation: Span; initialization?: Span; finalization?: Span };
}

class OutlineReader {
  private readonly names: Names;
  private readonly reader: DeclarationReader;
  private readonly uses: Outline['uses'] = [];

  constructor(private readonly cursor: Cursor) {
    this.names = new Names(cursor.code);
    this.reader = new DeclarationReader(cursor, this.names);
  }

  read(): Outline {
    const { cursor, names, reader, uses } = this;
    const isUnit = cursor.key() === 'unit';
    const ownName = cursor.accept('unit', 'program') ? cursor.dottedName() : undefined;
    while (ownName && !cursor.accept(';')) cursor.next();
    const parts = isUnit ? this.unitParts() : this.programParts();
    cursor.expect('end');
    cursor.expect('.');
    return {
      ...cursor.file,
      code: cursor.code,
      isUnit,
      ownName,
      uses,
      names,
      promised: reader.promised,
      parts,
    };
  }

  private programParts(): Outline['parts'] {
    const implementation = this.declarations();
    this.cursor.expect('begin');
    return { implementation, initialization: this.statements() };
  }

  private unitParts(): Outline['parts'] {
    const { cursor, names } = this;
    cursor.expect('interface');
    names.exporting = true;
    const exported = this.declarations();
    cursor.expect('implementation');
    names.exporting = false;
    const implementation = this.declarations();
    if (this.reader.hasGlobalLabel) cursor.fail('has a label outside its routines; move that code into one');
    const initialization = cursor.accept('begin', 'initialization') ? this.statements() : undefined;
    const finalization = cursor.accept('finalization') ? this.statements() : undefined;
    return { interface: exported, implementation, initialization, finalization };
  }

  private declarations(): Span {
    const { cursor } = this;
    if (cursor.accept('uses')) {
      do {
        this.requireCertain();
        this.uses.push({ at: cursor.at, name: cursor.dottedName(), inInterface: this.names.exporting });
        if (cursor.accept('in')) cursor.next();
      } while (cursor.accept(','));
      cursor.expect(';');
    }
    return this.span(() => this.reader.declarations());
  }

  private statements(): Span {
    return this.span(() => this.reader.statements());
  }

  private span(read: () => void): Span {
    const after = this.cursor.previous;
    read();
    this.requireCertain();
    return [after, this.cursor.token];
  }

  private requireCertain(): void {
    const { file, token } = this.cursor;
    if (file.doubtful.has(token))
      this.cursor.fail(
        `"${token.text}" stands under a condition that only the compiler can decide; use {$IFDEF}`,
      );
  }
}

export const outlineOf = (file: Preprocessed): Outline => new OutlineReader(new Cursor(file)).read();
