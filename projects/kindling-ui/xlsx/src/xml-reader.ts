// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- An import cannot bring in an ambient module.
/// <reference path="./saxen.d.ts" />
import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';
import { IMPORT_LIMITS, ImportRefusal } from 'kindling-ui/internal/importing';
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
  /** The parser would search a long text again with each piece, so it gets one only when the next tag has come. */
  private waiting = '';

  constructor(
    private readonly path: string,
    handlers: XmlHandlers,
  ) {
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
    const text = bytes.length > 0 ? this.decode(bytes) : '';
    const tag = text.indexOf('<');
    if (this.waiting.length + (tag < 0 ? text.length : tag) > IMPORT_LIMITS.characters) {
      throw new ImportRefusal(
        `the workbook has a text of more than ${IMPORT_LIMITS.characters} characters. Shorten it.`,
      );
    }
    this.waiting += text;
    if (tag >= 0) {
      const end = this.waiting.lastIndexOf('<');
      this.parser.write(this.waiting.slice(0, end));
      this.waiting = this.waiting.slice(end);
    }
  }

  end(): void {
    this.parser.write(this.waiting);
    this.parser.end();
  }

  private decode(bytes: Uint8Array): string {
    this.decoder ??= new TextDecoder(getBOMEncoding(bytes) ?? undefined, { fatal: true });
    try {
      return this.decoder.decode(bytes, { stream: true });
    } catch {
      throw damaged(`${this.path} is neither UTF-8 nor UTF-16`);
    }
  }
}
