import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import * as fc from 'fast-check';
import { IgxSliderComponent, IgxSliderModule } from 'kindling-ui/slider';
import { IgxSliderHarness } from 'kindling-ui/testing';
import { SEEDED, expectAccessible, press, render, screen, settle, takeErrors, textOf } from '../../test-support';
import { describeCellEditor } from '../../test-support/cell-editor';
import { describeFormControl } from '../../test-support/forms';
import { Scale } from './scale';

const SINGLE = '<igx-slider aria-label="Volume" BINDING />';
const thumbs = () => screen.getAllByRole<HTMLInputElement>('slider');
const values = () => thumbs().map((thumb) => thumb.valueAsNumber);

async function renderSlider(attributes: string, props: object = {}, content = '') {
  const rendered = await render(
    `<igx-slider aria-label="Volume" style="width: 400px" ${attributes}>${content}</igx-slider>`,
    [IgxSliderModule, ReactiveFormsModule],
    props,
  );
  thumbs()[0].focus();
  return { ...rendered, slider: rendered.get(IgxSliderComponent) };
}

/** Sends a pointer event at a share of the track, from its left end. */
async function pointer(type: string, share: number, pointerType = 'mouse') {
  const { left, top, width } = document.querySelector('.igx-slider__track')!.getBoundingClientRect();
  const point = { clientX: left + share * width, clientY: top + 1 };
  (document.elementFromPoint(point.clientX, point.clientY) ?? document.body).dispatchEvent(
    new PointerEvent(type, { bubbles: true, pointerType, ...point }),
  );
  await settle();
}

async function drag(from: number, to: number) {
  await pointer('pointerdown', from);
  await pointer('pointermove', to);
  await pointer('pointerup', to);
}

describeFormControl('igx-slider', {
  template: SINGLE,
  imports: [IgxSliderModule],
  role: 'slider',
  values: [null, 40, 41],
  shown: [0, 40],
  read: (input) => input.valueAsNumber,
  enter: () => press('ArrowRight'),
});

describeCellEditor('igx-slider', {
  template: SINGLE,
  imports: [IgxSliderModule],
  values: [40, 41],
  enter: () => press('ArrowRight'),
});

describe('igx-slider', () => {
  it('steps as whole numbers of hundredths would, with no floating-point noise', () => {
    const hundredths = fc.record({
      min: fc.integer({ min: -9999, max: 9999 }),
      length: fc.integer({ min: 1, max: 999 }),
      step: fc.integer({ min: 1, max: 300 }),
      moves: fc.array(fc.constantFrom(1, 1, -1)),
    });
    const agrees = ({ min, length, step, moves }) => {
      const stops = [...Array.from({ length: Math.ceil(length / step) }, (_, at) => min + at * step), min + length];
      const scale = new Scale(min / 100, (min + length) / 100, step / 100);
      let [index, value] = [0, min / 100];
      for (const move of moves) {
        index = Math.max(0, Math.min(stops.length - 1, index + move));
        value = scale.move(value, move);
        expect([value, scale.nearest(value + 0.001)]).toEqual([stops[index] / 100, stops[index] / 100]);
      }
    };
    fc.assert(fc.property(hundredths, agrees), SEEDED);
  });

  it('moves by keys within its bounds, mirrored in RTL', async () => {
    await renderSlider('dir="rtl" value="50" lowerBound="20" upperBound="90"');
    const seen: number[] = [];
    for (const key of ['ArrowLeft', 'ArrowDown', 'PageUp', 'End', 'ArrowUp', 'Home']) {
      await press(key);
      seen.push(values()[0]);
    }
    await drag(0.3, 0.25);
    expect([...seen, ...values()]).toEqual([51, 50, 60, 90, 90, 20, 75]);
  });

  it('reaches a maximum that the steps do not meet', async () => {
    await renderSlider('maxValue="188" step="20"');
    await drag(0.5, 0.99);
    expect(values()).toEqual([188]);
  });

  it('leaves a value outside its limits in the model, and shows it once the limits arrive', async () => {
    const { host } = await renderSlider('[formControl]="control" [maxValue]="max"', {
      control: new FormControl(250),
      max: undefined,
    });
    expect(values()).toEqual([100]);
    host.max = 500;
    await settle();
    expect([values(), host.control.value, host.control.dirty]).toEqual([[250], 250, false]);
  });

  it('gives a range a new object for each change, and stops a thumb at the other', async () => {
    const { host, element } = await renderSlider('type="range" [formControl]="control"', {
      control: new FormControl(Object.freeze({ lower: 20, upper: 60 })),
    });
    await drag(0.2, 0.9);
    expect(host.control.value).toEqual({ lower: 60, upper: 60 });
    expect(thumbs().map((thumb) => thumb.ariaLabel)).toEqual(['Minimum', 'Maximum']);
    await expectAccessible(element);
  });

  for (const [at, to, expected] of [
    [100, 0.5, [50, 100]],
    [0, 0.5, [0, 50]],
    [50, 0.25, [25, 50]],
  ] as const) {
    it(`pulls apart thumbs that are both at ${at}`, async () => {
      const { host } = await renderSlider('type="range" [(lowerValue)]="lower" [(upperValue)]="upper"', {
        lower: at,
        upper: at,
      });
      await drag(at / 100, to);
      expect([host.lower, host.upper]).toEqual(expected);
    });
  }

  it('reports each move and the end of a drag, and goes back on Escape', async () => {
    const { host } = await renderSlider(
      'value="10" (valueChange)="moves.push($event.value)" (dragFinished)="ends.push($event)"',
      { moves: [], ends: [] },
    );
    await drag(0.3, 0.4);
    await pointer('pointerdown', 0.4);
    await pointer('pointermove', 0.8);
    await press('Escape');
    await pointer('pointerup', 0.8);
    expect([host.moves, host.ends]).toEqual([[30, 40, 80, 40], [{ oldValue: 10, value: 40 }]]);
  });

  it('takes a tap, but not a touch that scrolls the page', async () => {
    const { host } = await renderSlider('value="10" (valueChange)="moves.push($event.value)"', { moves: [] });
    await pointer('pointerdown', 0.5, 'touch');
    await pointer('pointercancel', 0.5, 'touch');
    await pointer('pointerdown', 0.7, 'touch');
    await pointer('pointerup', 0.7, 'touch');
    expect(host.moves).toEqual([70]);
  });

  it('ignores the pointer when disabled', async () => {
    await renderSlider('disabled value="10"');
    await drag(0.5, 0.6);
    expect(values()).toEqual([10]);
  });

  it("moves a whole step for a screen reader's nudge, and reads out labels", async () => {
    const { slider } = await renderSlider(`[labels]="['Low', 'Medium', 'High']"`);
    thumbs()[0].value = '0.02';
    thumbs()[0].dispatchEvent(new Event('input'));
    await settle();
    expect([slider.value, slider.upperLabel, thumbs()[0].ariaValueText]).toEqual([1, 'Medium', 'Medium']);
  });

  it('labels its ticks, also by a template', async () => {
    const { host, element } = await renderSlider(
      'showTicks maxValue="0.3" step="0.05" primaryTicks="4" secondaryTicks="1" [secondaryTickLabels]="false"',
      { isOwn: false },
      '@if (isOwn) { <ng-template igxSliderTickLabel let-value let-index="index">{{ index }}: {{ value }}</ng-template> }',
    );
    const ticks = () => [...element.querySelectorAll('.igx-slider__tick')].map(textOf);
    expect(ticks()).toEqual(['0', '', '0.1', '', '0.2', '', '0.3']);
    host.isOwn = true;
    await settle();
    expect(ticks()[2]).toBe('2: 0.1');
  });

  it('reports a step that cannot work, and goes on with 1', async () => {
    await renderSlider('step="0"');
    await press('ArrowUp');
    expect([values(), String(takeErrors())]).toEqual([[1], jasmine.stringMatching(/igx-slider: 0 is no step/)]);
  });

  it('has a harness', async () => {
    const { fixture, slider } = await renderSlider('type="range"');
    const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(IgxSliderHarness);
    await harness.setValue(30, 'lower');
    await harness.setValue(70);
    expect([slider.value, await harness.getValue('lower'), await harness.isDisabled()]).toEqual([
      { lower: 30, upper: 70 },
      30,
      false,
    ]);
  });

  it('says that the model is beyond its end, until the user moves that thumb', async () => {
    const control = new FormControl({ lower: 10, upper: 150 });
    const { element } = await renderSlider('type="range" [formControl]="control"', { control });
    await press('ArrowRight');
    expect([control.value, control.errors, thumbs()[1].ariaInvalid]).toEqual([
      { lower: 11, upper: 150 },
      { max: { max: 100, actual: 150 } },
      'true',
    ]);
    expect(screen.getByText('150 is above the maximum of 100.').checkVisibility()).toBeTrue();
    await expectAccessible(element);
    await press('End', thumbs()[1]);
    expect([control.value, control.valid, screen.queryByText(/above/)]).toEqual([
      { lower: 11, upper: 100 },
      true,
      null,
    ]);
  });
});
