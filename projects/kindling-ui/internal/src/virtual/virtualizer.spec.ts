import * as fc from 'fast-check';
import { SEEDED } from '../../../test-support';
import { listedSizes, uniformSizes } from './item-sizes';
import { Virtualizer } from './virtualizer';

function create(count: number, size = 32, viewport = 700) {
  const virtualizer = new Virtualizer();
  virtualizer.layout(uniformSizes(count, size), viewport);
  return virtualizer;
}

describe('Virtualizer', () => {
  it('renders exactly the items that a scan finds in view', async () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 60 });
    await fc.assert(
      fc.property(sizes, fc.nat(9000), fc.integer({ min: 1, max: 900 }), (sizes, offset, viewport) => {
        const virtualizer = new Virtualizer();
        virtualizer.layout(listedSizes(sizes), viewport);
        virtualizer.scrollTo(offset);
        let edge = 0;
        const inView = sizes.flatMap((size, index) => {
          edge += size;
          return edge > virtualizer.offset && edge - size < virtualizer.offset + viewport ? [index] : [];
        });
        expect(virtualizer.range()).toEqual({ start: inView[0], end: inView.at(-1)! + 1 });
      }),
      SEEDED,
    );
  });

  it('moves true distances by hand, wherever the scrollbar was dropped', async () => {
    const moves = fc.array(fc.integer({ min: -600, max: 600 }), { maxLength: 200, size: 'max' });
    await fc.assert(
      fc.property(
        fc.integer({ min: 100_000, max: 10_000_000 }),
        fc.double({ min: 0, max: 1, noNaN: true }),
        moves,
        (count, share, moves) => {
          const virtualizer = create(count);
          const maxNative = virtualizer.canvasSize - 700;
          virtualizer.onScroll(Math.round(share * maxNative), false);
          let expected = virtualizer.offset;
          for (const move of moves) {
            virtualizer.onScroll(Math.max(0, Math.min(maxNative, virtualizer.native + move)), true);
            expected = Math.max(0, Math.min(count * 32 - 700, expected + move));
          }
          expect(virtualizer.offset).toBeCloseTo(expected, 3);
        },
      ),
      SEEDED,
    );
  });

  it('reaches the first item by wheel alone from the middle, without a pause', async () => {
    const virtualizer = create(5_000_000);
    virtualizer.scrollTo(3_000_000);
    let steps = 0;
    for (; virtualizer.native > 0; steps++) {
      virtualizer.onScroll(Math.max(0, virtualizer.native - 500), true);
    }
    expect([steps, virtualizer.offset]).toEqual([6000, 0]);
  });
});
