let messages: string[] = [];

export function failOnConsoleOutput() {
  beforeEach(() => {
    messages = [];
    for (const level of ['error', 'warn'] as const) {
      spyOn(console, level).and.callFake((...parts) => messages.push(parts.map(String).join(' ')));
    }
  });
  afterEach(() => takeErrors().forEach((message) => fail(`Unexpected console output: ${message}`)));
}

/** The errors and warnings so far, which then no longer fail the test. */
export function takeErrors() {
  return messages.splice(0);
}
