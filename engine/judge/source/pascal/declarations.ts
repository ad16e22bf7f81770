// Reads the declaration parts and the bodies of a Pascal file.
import { wordSet, type Token } from './lexer.js';
import { ROUTINES, TypeReader } from './types.js';

const SECTIONS = wordSet('const type var threadvar resourcestring label');
const PART_ENDS = wordSet('begin asm end implementation initialization finalization');

export class DeclarationReader extends TypeReader {
  /** The last token of each header in an interface whose body comes later. */
  readonly promised: Token[] = [];
  hasGlobalLabel = false;

  declarations(): void {
    const { cursor } = this;
    const isName = (): boolean => [':', ',', '='].includes(cursor.key(1));
    for (let section = ''; !PART_ENDS.has(cursor.key()) || isName();) {
      if (SECTIONS.has(cursor.key()) && !isName()) section = cursor.next().key;
      else if (ROUTINES.has(cursor.key()) && (cursor.key() !== 'operator' || !this.isOperatorAName()))
        cursor.nested(() => this.routine());
      else if (['class', 'generic'].includes(cursor.key()) && !isName()) cursor.next();
      else this.declaration(section);
    }
  }

  /** Up to the "end" or "finalization" that closes the statements. */
  statements(): void {
    const { cursor } = this;
    const knowsTry = cursor.file.mode !== 'fpc' && cursor.file.mode !== 'tp';
    let depth = 0;
    let withDepth = Infinity;
    while (depth > 0 || !['end', 'finalization'].includes(cursor.key())) {
      const { key } = cursor.next();
      const isTry = key === 'try' && (knowsTry || cursor.token.kind === 'word');
      if (['begin', 'case', 'asm', 'repeat'].includes(key) || isTry) depth++;
      if (key === 'end' || key === 'until') depth--;
      if (key === 'with') withDepth = Math.min(withDepth, depth);
      if (depth < withDepth || (depth === withDepth && key === ';')) withDepth = Infinity;
      this.names.mention(cursor.at - 1, withDepth < Infinity);
    }
  }

  private isOperatorAName(): boolean {
    const { cursor } = this;
    return [':', ','].includes(cursor.key(1)) || (cursor.key(1) === '=' && cursor.key(2) !== '(');
  }

  private declaration(section: string): void {
    const { cursor } = this;
    if (!section) cursor.fail(`has "${cursor.token.text.slice(0, 40)}" where a declaration should stand`);
    const name = cursor.key();
    do this.declare();
    while (cursor.accept(','));
    this.hasGlobalLabel ||= section === 'label' && this.names.scopes.length === 0;
    if (section === 'type') this.expression('=');
    if (cursor.accept(section === 'type' ? '=' : ':')) this.type(section === 'type' ? name : undefined);
    this.expression(';');
    cursor.next();
    this.directives();
  }

  private routine(): void {
    const { cursor, names } = this;
    const kind = cursor.next().key;
    const start = cursor.at;
    const isMethod = ['.', '<'].includes(cursor.key(1)) && kind !== 'operator';
    const global = isMethod || kind === 'operator' ? undefined : names.declare(start);
    if (isMethod) names.mention(start);
    do cursor.next();
    while (!['(', ':', ';'].includes(cursor.key()));
    const routine = cursor.previous.key;
    const owner = isMethod ? cursor.code[start].key : undefined;
    const parameters = this.signature();
    this.expression(';');
    cursor.next();
    const directives = this.directives();
    const isExternal = directives.includes('external');
    const hasBody = !names.exporting && !isExternal && !directives.includes('forward');
    if (names.exporting && !isExternal) this.promised.push(cursor.previous);
    if (global) {
      global.overload ||= directives.includes('overload');
      global.headerEnds.push(cursor.previous);
      global.bodies += Number(hasBody);
    }
    names.scopes.push({ locals: new Set(), routine, owner, isFunction: kind === 'function' });
    for (const at of parameters) names.declare(at);
    if (hasBody) this.body();
    names.scopes.pop();
  }

  private body(): void {
    const { cursor } = this;
    this.declarations();
    if (!cursor.accept('asm')) cursor.expect('begin');
    this.statements();
    cursor.expect('end');
    cursor.expect(';');
  }
}
