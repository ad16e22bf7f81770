import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { decodeText, wideEncoding } from '../../base/encoding.js';
import { messageOf, UserError } from '../../base/errors.js';
import { shortened } from '../../base/text.js';
import type { Package } from '../import/package.js';

export class Element {
  constructor(private readonly parsed: Record<string, unknown>) {}

  /** The elements at a path such as "assets/solutions/solution". */
  all(path: string): Element[] {
    return path
      .split('/')
      .reduce<Element[]>((parents, name) => parents.flatMap((parent) => parent.children(name)), [this]);
  }

  first(path: string): Element | undefined {
    return this.all(path).at(0);
  }

  /** Nothing for one that is missing or empty. */
  attribute(name: string): string | undefined {
    return (this.parsed[`@${name}`] as string | undefined) || undefined;
  }

  textOf(path: string): string | undefined {
    return (this.first(path)?.parsed['#text'] as string | undefined) || undefined;
  }

  private children(name: string): Element[] {
    return ((this.parsed[name] ?? []) as Record<string, unknown>[]).map((child) => new Element(child));
  }
}

function decoded(data: Buffer): string {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(data.toString('latin1', 0, 200))?.[1];
  const isUnicode =
    !declared || /^utf/i.test(declared) || wideEncoding(data) || !data.toString().includes('\ufffd');
  return isUnicode ? decodeText(data) : new TextDecoder(declared).decode(data);
}

export async function readXml(from: Package, name: string): Promise<Element> {
  const data = await from.read(name);
  try {
    const text = decoded(data).trimStart();
    if (/<!(DOCTYPE|ENTITY)/i.test(text))
      throw from.refusal(name, 'has a DOCTYPE or an XML entity, which a package may not have; remove it');
    from.countTokens(name, text.replace(/[^<=]+/g, '').length);
    const validity = XMLValidator.validate(text);
    if (validity !== true)
      throw from.refusal(
        `${name}:${validity.err.line}`,
        `not valid XML: ${shortened(validity.err.msg, 200)}`,
      );
    const parser = new XMLParser({
      ignoreAttributes: false,
      attributeNamePrefix: '@',
      parseTagValue: false,
      alwaysCreateTextNode: true,
      // Without it, a character that is written by its number stays as written.
      htmlEntities: true,
      isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
    });
    return new Element(parser.parse(text) as Record<string, unknown>);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : from.refusal(name, `not valid XML: ${shortened(messageOf(error), 200)}`);
  }
}
