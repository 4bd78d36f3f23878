// The package has no declarations. These cover what is used of it.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: 'closeTag' | 'text' | 'cdata', handle: (text: string) => void): void;
    on(event: 'error', handle: () => void): void;
    write(xml: string): void;
    end(): void;
  }
}
