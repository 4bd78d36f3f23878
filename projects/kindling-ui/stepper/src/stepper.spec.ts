import { IgxStepperComponent, IgxStepperModule } from 'kindling-ui/stepper';
import { click, expectAccessible, press, render, screen, settle, textOf } from '../../test-support';

const setUp = async () => {
  const rendered = await render(
    `<igx-stepper #stepper linear [orientation]="orientation" (activeStepChanging)="$event.cancel = refuses" (activeStepChanged)="seen.push($event.index)">
      <igx-step [isValid]="isValid"><b igxStepTitle>One</b><div igxStepContent><input aria-label="Name" /><button (click)="stepper.next()">Next</button></div></igx-step>
      <igx-step disabled><b igxStepTitle>Two</b></igx-step>
      <igx-step optional [isValid]="false"><b igxStepTitle>Three</b><p igxStepContent>Third</p></igx-step>
      <igx-step [(active)]="isLast"><b igxStepTitle>Four</b></igx-step>
    </igx-stepper>`,
    [IgxStepperModule],
    { orientation: 'horizontal', isValid: true, refuses: false, isLast: false, seen: [] },
  );
  return { ...rendered, stepper: rendered.get(IgxStepperComponent) };
};
const button = (name: string) => screen.getByRole<HTMLButtonElement>('button', { name });
const current = () => textOf(screen.getByRole('button', { current: 'step' }).querySelector('b'));

describe('igx-stepper', () => {
  it('holds the user at an invalid step, but not at an optional or disabled one', async () => {
    const { host, stepper, element } = await setUp();
    host.isValid = false;
    await settle();
    await click(button('Next'));
    expect([current(), button('Four').disabled]).toEqual(['One', true]);
    host.isValid = true;
    await settle();
    stepper.next();
    stepper.next();
    await settle();
    expect([current(), host.seen, host.isLast]).toEqual(['Four', [2, 3], true]);
    expect(screen.queryByRole('button', { name: 'Three', description: 'Step 3 of 4, Has errors' })).not.toBeNull();
    await expectAccessible(element);
    stepper.reset();
    await settle();
    expect([current(), host.isLast, screen.queryByText(/Has errors/)]).toEqual(['One', false, null]);
  });

  it('can be cancelled, and follows a bound step', async () => {
    const { host } = await setUp();
    host.refuses = true;
    await click(button('Three'));
    expect(current()).toBe('One');
    host.isLast = true;
    await settle();
    expect([current(), host.seen]).toEqual(['Four', []]);
  });

  it('keeps content through a change of orientation, and moves focus on with the step', async () => {
    const { host } = await setUp();
    const input = screen.getByLabelText('Name');
    host.orientation = 'vertical';
    await settle();
    expect(screen.getByLabelText('Name')).toBe(input);
    button('One').focus();
    await press('ArrowDown');
    expect(document.activeElement).toBe(button('Three'));
    button('Next').focus();
    await click(button('Next'));
    expect(document.activeElement).toBe(screen.getByRole('group', { name: 'Three' }));
  });
});
