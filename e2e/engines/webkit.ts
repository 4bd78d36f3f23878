// WebKitGTK, through the WebDriver protocol.
import { requireWebKit } from '../../scripts/browsers.ts';
import { type Driver, type MouseStep, eventually } from './driver.ts';
import { freePort, start, startDesktop } from './processes.ts';

const KEY_CODES: Readonly<Record<string, string>> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F10: '\uE03A',
};

function keyActions(chord: readonly string[]): object[] {
  const values = chord.map((key) => KEY_CODES[key] ?? key);
  return [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
}

function mouseAction(step: MouseStep): object {
  return typeof step === 'string'
    ? { type: step === 'down' ? 'pointerDown' : 'pointerUp', button: 0 }
    : { type: 'pointerMove', duration: 0, ...step };
}

export async function openWebKit(home: string): Promise<Driver> {
  const env = await startDesktop(home);
  const port = await freePort();
  start(requireWebKit(), [`--port=${port}`, '--host=127.0.0.1'], { ...env, NO_AT_BRIDGE: '1' });
  const send = async <T>(method: string, path: string, body?: object): Promise<T> => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = (await response.json()) as { value: T };
    if (!response.ok) {
      throw new Error(`${path}: ${JSON.stringify(value)}`);
    }
    return value;
  };
  await eventually(() => send('GET', '/status').catch(() => null), 'WebKit starts').not.toBeNull();
  const { sessionId, capabilities } = await send<{ sessionId: string; capabilities: { browserVersion: string } }>(
    'POST',
    '/session',
    { capabilities: {} },
  );
  const post = <T>(command: string, body: object): Promise<T> => send('POST', `/session/${sessionId}/${command}`, body);
  const act = (type: string, actions: object[]): Promise<void> =>
    post('actions', { actions: [{ type, id: type, actions }] });
  await post('window/rect', { width: 1200, height: 900 });
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => post('url', { url }),
    evaluate: (expression) => post('execute/sync', { script: `return ${expression}`, args: [] }),
    mouse: (steps) => act('pointer', steps.map(mouseAction)),
    wheel: async (at, deltaY) => {
      await act('wheel', [{ type: 'scroll', ...at, deltaX: 0, deltaY }]);
      // Otherwise the driver takes this distance off the next one.
      await send('DELETE', `/session/${sessionId}/actions`);
    },
    keys: (chords) => act('key', chords.flatMap(keyActions)),
    chooseFile: async (text) => {
      const input = await post<object>('element', { using: 'css selector', value: 'input[type=file]' });
      await post(`element/${Object.values(input)[0]}/value`, { text });
    },
    close: () => send('DELETE', `/session/${sessionId}`),
  };
}
