import { IgxProgressBarModule } from 'kindling-ui/progressbar';
import { expectAccessible, render, screen, settle, textOf } from '../../test-support';

for (const tag of ['igx-linear-bar', 'igx-circular-bar']) {
  it(`${tag} keeps its value in range`, async () => {
    const { host, element } = await render(
      `<${tag} [value]="value" max="200" [indeterminate]="value === 'none'" />`,
      [IgxProgressBarModule],
      { value: 0 },
    );
    for (const [value, now, text] of [
      [58, '58', '29%'],
      [199.9, '199.9', '99%'],
      [999, '200', '100%'],
      [-1, '0', '0%'],
      [NaN, '0', '0%'],
      ['none', null, ''],
    ]) {
      host.value = value;
      await settle();
      const bar = screen.getByRole('progressbar', { name: 'Progress' });
      expect([bar.ariaValueNow, textOf(bar)]).toEqual([now, text] as any);
    }
    await expectAccessible(element);
  });
}
