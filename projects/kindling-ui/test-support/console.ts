let messages: string[] = [];
let hints: string[] = [];

/** Many tests leave fields out of their records on purpose. */
const isHint = (level: string, message: string) => level === 'warn' && message.includes('no record has the field');

export function failOnConsoleOutput() {
  beforeEach(() => {
    [messages, hints] = [[], []];
    for (const level of ['error', 'warn'] as const) {
      spyOn(console, level).and.callFake((...parts) => {
        const message = parts.map(String).join(' ');
        (isHint(level, message) ? hints : messages).push(message);
      });
    }
  });
  afterEach(() => takeErrors().forEach((message) => fail(`Unexpected console output: ${message}`)));
}

/** The errors and warnings so far, which then no longer fail the test. */
export function takeErrors() {
  return messages.splice(0);
}

/** The warnings about fields that no record has. */
export function takeHints() {
  return hints.splice(0);
}
