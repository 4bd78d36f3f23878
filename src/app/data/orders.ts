export interface Order {
  id: number;
  customer: { name: string; city: string };
  product: string;
  /** Epoch milliseconds. */
  placed: number;
  quantity: number;
  total: number;
  discount: number;
  paid: boolean;
}

export const CITIES = [
  'Århus',
  'Berlin',
  'Cairo',
  'Dublin',
  'Évora',
  'Kyoto',
  'Lagos',
  'Lima',
  'Montréal',
  'Oslo',
  'São Paulo',
  'Zürich',
];
export const PRODUCTS = [
  'Desk lamp',
  'Oak shelf',
  'Wool rug',
  'Wall clock',
  'Linen throw',
  'Side table',
  'Floor mirror',
];
export const NAME_STARTS = [
  'Amber',
  'Birch',
  'Cedar',
  'Delta',
  'Ember',
  'Fjord',
  'Granite',
  'Heron',
  'Iris',
  'Juniper',
  'Kestrel',
];
export const NAME_ENDS = ['Interiors', 'Studio', 'Hotels', 'Living', 'Works', 'Supply', 'Offices'];

/** Made-up orders, the same on every call. */
export function createOrders(count: number): Order[] {
  let seed = 2026;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = <T>(items: readonly T[]): T => items[below(items.length)];
  const customers = NAME_STARTS.flatMap((start) =>
    NAME_ENDS.map((end) => ({ name: `${start} ${end}`, city: pick(CITIES) })),
  );
  return Array.from({ length: count }, (_, index) => {
    const quantity = 1 + below(40);
    return {
      id: index + 1,
      customer: pick(customers),
      product: pick(PRODUCTS),
      placed: Date.UTC(2023, 0, 1, 12) + below(1400) * 86_400_000,
      quantity,
      total: (quantity * (1500 + below(20_000))) / 100,
      discount: below(5) * 0.05,
      paid: below(5) > 0,
    };
  });
}
