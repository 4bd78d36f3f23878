import type { TestEvent } from 'node:test/reporters';
import { inspect } from 'node:util';
import type { Failure, Results } from './test-results.ts';

function onlyRepeatsItsTests(error: Error): boolean {
  return 'failureType' in error && error.failureType === 'subtestsFailed';
}

/** A reporter for `node --test` that writes the results as JSON. */
export default async function* reportResults(events: AsyncIterable<TestEvent>): AsyncGenerator<string> {
  let passed = 0;
  const failures: Failure[] = [];
  for await (const { type, data } of events) {
    if (type === 'test:pass' && data.details.type !== 'suite' && !data.skip && !data.todo) {
      passed++;
    } else if (type === 'test:fail' && !onlyRepeatsItsTests(data.details.error)) {
      failures.push({ name: data.name, message: inspect(data.details.error.cause ?? data.details.error) });
    }
  }
  yield JSON.stringify({ passed, failures } satisfies Results);
}
