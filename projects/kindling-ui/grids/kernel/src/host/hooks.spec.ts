import { Hook } from './hooks';

describe('Hook', () => {
  it('asks its listeners in order, until one objects', () => {
    const hook = new Hook<[number]>();
    const asked: string[] = [];
    hook.add(() => asked.push('first'));
    hook.add((number) => number < 2);
    hook.add(() => asked.push('last'));
    expect([hook.allows(2), hook.allows(1), asked]).toEqual([false, true, ['first', 'first', 'last']]);
  });
});
