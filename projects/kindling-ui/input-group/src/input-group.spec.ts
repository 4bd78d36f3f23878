import { IgxInputDirective, IgxInputGroupModule, IgxInputState } from 'kindling-ui/input-group';
import { click, expectAccessible, render, screen, settle } from '../../test-support';
import { describeFormControl } from '../../test-support/forms';

describeFormControl('igxInput', {
  template: '<igx-input-group><label igxLabel>Name</label><input igxInput BINDING /></igx-input-group>',
  imports: [IgxInputGroupModule],
  role: 'textbox',
  values: ['', '0', 'typed'],
  shown: ['', '0'],
  read: (input) => input.value,
  enter: async (input) => (input.select(), document.execCommand('insertText', false, 'typed')),
});

describe('igx-input-group', () => {
  const renderGroup = () =>
    render(
      `<igx-input-group><igx-prefix>€</igx-prefix><label igxLabel>Price</label><input igxInput required /><span igxSuffix>net</span>
        <igx-hint>Per piece</igx-hint> @if (more) { <span igxHint position="end">0/8</span> }
      </igx-input-group>`,
      [IgxInputGroupModule],
      { more: true },
    );

  it('names and describes its input, and focuses it from the frame', async () => {
    const { host, element } = await renderGroup();
    const input = screen.getByRole('textbox', { name: 'Price', description: 'Per piece 0/8' });
    await click(screen.getByText('€'));
    host.more = false;
    await settle();
    expect([document.activeElement, screen.getByRole('textbox', { description: 'Per piece' })]).toEqual([input, input]);
    await expectAccessible(element);
  });

  it('raises the label for a value set by code', async () => {
    const { get } = await renderGroup();
    const top = () => (
      document.getAnimations().forEach((animation) => animation.finish()),
      screen.getByText('Price').offsetTop
    );
    const resting = top();
    get(IgxInputDirective).value = 0;
    expect(top()).toBeLessThan(resting - 5);
  });

  it("uses the browser's validation without a form, unless the app sets a state", async () => {
    const { get } = await renderGroup();
    const input = screen.getByRole('textbox');
    input.focus();
    input.blur();
    await settle();
    expect(input.ariaInvalid).toBe('true');
    get(IgxInputDirective).valid = IgxInputState.VALID;
    await settle();
    expect(input.ariaInvalid).toBe('false');
  });
});
