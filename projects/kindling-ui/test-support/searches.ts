import { settle, waitFor } from './index';

const PRODUCTS = [
  { id: 1, name: 'Floor lamp', code: 'F-77' },
  { id: 2, name: 'Lamp', code: 'L-10' },
  { id: 3, name: 'Oak desk', code: 'D-20' },
  { id: 4, name: 'Stool', code: 'S-30' },
  { id: 5, name: 'Stool', code: 'S-31' },
];

/** A server for `searchChoices`. While it is slow, it answers only when the test says so. */
export function productServer() {
  const waiting = new Map<string, () => void>();
  const server = {
    asked: [] as unknown[],
    signals: new Map<string, AbortSignal>(),
    isSlow: false,
    isDown: false,
    search: async (text: string, { keys, signal }: any) => {
      server.asked.push(keys ? [...keys] : text);
      server.signals.set(text, signal);
      if (server.isSlow && !keys) {
        await new Promise<void>((resolve) => waiting.set(text, resolve));
      }
      if (server.isDown) {
        throw new Error('The server is down.');
      }
      const matches = ({ id, name, code }: any) =>
        keys ? keys.includes(id) : `${name} ${code}`.toLowerCase().includes(text.toLowerCase());
      return PRODUCTS.filter(matches).map((product) => ({ ...product }));
    },
    received: (text: string) => waitFor(() => throwUnless(server.asked).toContain(text)),
    async answer(text: string) {
      await server.received(text);
      waiting.get(text)?.();
      await new Promise((resolve) => setTimeout(resolve));
      await settle();
    },
  };
  return server;
}
