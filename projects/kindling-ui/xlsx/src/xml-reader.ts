// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- An import cannot bring in an ambient module.
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { damaged } from './refusals';

/** Gives the value of an attribute of the element that has just opened. */
export type AttributeReader = (name: string) => string | undefined;

/** Names come without their prefixes, which programs choose freely. */
export interface XmlHandlers {
  open(name: string, attribute: AttributeReader): void;
  close?(name: string): void;
  text?(text: string): void;
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** The parser's own decoder breaks characters past U+FFFF, such as emoji. */
function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (entity, code?: string, name = '') => {
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : (ENTITIES.get(name) ?? entity);
  });
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function attributeOf(attributes: Record<string, string>, name: string): string | undefined {
  if (name in attributes) {
    return decodeEntities(attributes[name]);
  }
  // Only a relationship's id has a prefix.
  const prefixed = name === 'id' && Object.keys(attributes).find((key) => key.endsWith(':id'));
  return prefixed ? decodeEntities(attributes[prefixed]) : undefined;
}

/** Parses one part as its bytes come. It expands no entities of the document's own, and fetches nothing. */
export class XmlReader {
  private readonly parser = new Parser();
  private decoder?: TextDecoder;

  constructor(path: string, handlers: XmlHandlers) {
    const { parser } = this;
    parser.on('openTag', (name, attributes) => handlers.open(localName(name), (key) => attributeOf(attributes(), key)));
    parser.on('closeTag', (name) => handlers.close?.(localName(name)));
    parser.on('text', (text) => handlers.text?.(text.includes('&') ? decodeEntities(text) : text));
    parser.on('cdata', (text) => handlers.text?.(text));
    parser.on('error', () => {
      throw damaged(`${path} is not well-formed XML`);
    });
  }

  write(bytes: Uint8Array): void {
    if (bytes.length > 0) {
      this.decoder ??= new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]]);
      this.parser.write(this.decoder.decode(bytes, { stream: true }));
    }
  }

  end(): void {
    this.parser.end();
  }
}
