import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Input,
  Output,
  Signal,
  afterRenderEffect,
  booleanAttribute,
  computed,
  contentChild,
  contentChildren,
  numberAttribute,
  signal,
  untracked,
} from '@angular/core';
import { IStepperResourceStrings } from 'kindling-ui/core';
import { STEPPER_STRINGS, handleKey, injectChoice, isRtl, reactive, resolveStrings } from 'kindling-ui/internal';
import { prefersReducedMotion } from 'kindling-ui/internal/motion';
import {
  IgxStepActiveIndicatorDirective,
  IgxStepCompletedIndicatorDirective,
  IgxStepInvalidIndicatorDirective,
} from './parts';
import { IgxStepComponent } from './step.component';
import { PARENT_STEPPER } from './stepper-context';
import {
  HorizontalAnimationType,
  IStepChangedEventArgs,
  IStepChangingEventArgs,
  IgxStepType,
  IgxStepperOrientation,
  IgxStepperTitlePosition,
  VerticalAnimationType,
} from './types';

/** Leads the user through a task, one step at a time. */
@Component({
  selector: 'igx-stepper',
  template: '<ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: PARENT_STEPPER, useExisting: IgxStepperComponent }],
  host: {
    role: 'group',
    class: 'igx-stepper',
    '[class]': 'modifiers()',
    '[class.igx-stepper--content-top]': 'contentTop',
    '[style.--_steps]': 'steps.length || 1',
  },
})
export class IgxStepperComponent {
  /** Whether the headers stand side by side, or each above its content. */
  @Input() orientation: IgxStepperOrientation | (string & {}) = 'horizontal';
  /** What a header shows: its indicator, its titles or both. */
  @Input() stepType: IgxStepType | (string & {}) = 'full';
  /** The titles' side of the indicator. The default is `bottom`, and `end` in a vertical stepper. */
  @Input() titlePosition: IgxStepperTitlePosition | (string & {}) | null | undefined;
  /** Puts the content above the headers of a horizontal stepper. */
  @Input({ transform: booleanAttribute }) contentTop = false;
  /** Keeps the user from passing a step that is neither valid nor optional. */
  @Input({ transform: booleanAttribute }) linear = false;
  /** How content appears in a horizontal stepper. */
  @Input() horizontalAnimationType: HorizontalAnimationType | (string & {}) = 'slide';
  /** How content appears in a vertical stepper. */
  @Input() verticalAnimationType: VerticalAnimationType | (string & {}) = 'grow';
  /** In milliseconds. */
  @Input({ transform: numberAttribute }) animationDuration = 320;
  /** Replaces its strings. */
  @Input() resourceStrings: IStepperResourceStrings | null | undefined;

  /** Before another step becomes active. It can be cancelled. */
  @Output() readonly activeStepChanging = new EventEmitter<IStepChangingEventArgs>();
  /** After another step has become active. */
  @Output() readonly activeStepChanged = new EventEmitter<IStepChangedEventArgs>();

  /** @internal */
  readonly chosenStep = signal<IgxStepComponent | undefined>(undefined);
  /** @internal */
  readonly activeStep: Signal<IgxStepComponent | undefined> = computed(
    () => this.steps.find((step) => step === this.chosenStep()) ?? this.steps.find((step) => !step.disabled),
  );
  /** @internal */
  readonly strings = resolveStrings(STEPPER_STRINGS, () => this.resourceStrings);

  private readonly children = contentChildren(IgxStepComponent);
  private readonly activeIndicator = contentChild(IgxStepActiveIndicatorDirective, { descendants: false });
  private readonly completedIndicator = contentChild(IgxStepCompletedIndicatorDirective, { descendants: false });
  private readonly invalidIndicator = contentChild(IgxStepInvalidIndicatorDirective, { descendants: false });
  private readonly direction = injectChoice(
    'igx-stepper',
    'orientation',
    Object.values(IgxStepperOrientation),
    () => this.orientation,
  );
  private readonly type = injectChoice('igx-stepper', 'stepType', Object.values(IgxStepType), () => this.stepType);
  private readonly titleSide = injectChoice(
    'igx-stepper',
    'titlePosition',
    Object.values(IgxStepperTitlePosition),
    () => this.titlePosition || (this.direction() === 'vertical' ? 'end' : 'bottom'),
  );

  /** @internal */
  readonly indicators = {
    current: this.activeIndicator,
    complete: this.completedIndicator,
    invalid: this.invalidIndicator,
  };

  protected readonly modifiers = computed(() =>
    [this.direction(), this.type(), `title-${this.titleSide()}`].map((name) => `igx-stepper--${name}`),
  );

  #shown?: IgxStepComponent;

  constructor() {
    reactive(this);
    afterRenderEffect(() => {
      const step = this.activeStep();
      untracked(() => this.show(step));
    });
  }

  /** Its steps, in order. */
  get steps(): IgxStepComponent[] {
    return this.children() as IgxStepComponent[];
  }

  /** Activates a step, unless it is out of reach or `activeStepChanging` is cancelled. */
  navigateTo(index: number): void {
    untracked(() => {
      const step = this.steps[index];
      if (!step?.isReachable() || step.active) {
        return;
      }
      const args = { owner: this, oldIndex: this.activeStep()?.index ?? -1, newIndex: index, cancel: false };
      this.activeStepChanging.emit(args);
      if (!args.cancel) {
        this.activate(step);
      }
    });
  }

  /** Goes to the next step that is not disabled. */
  next(): void {
    const from = this.activeStep()?.index ?? -1;
    this.navigateTo(this.steps.findIndex((step, index) => index > from && !step.disabled));
  }

  /** Goes to the previous step that is not disabled. */
  prev(): void {
    const from = this.activeStep()?.index ?? -1;
    this.navigateTo(this.steps.findLastIndex((step, index) => index < from && !step.disabled));
  }

  /** Goes to the first step, and forgets which steps the user has seen. The content stays as it is. */
  reset(): void {
    const first = this.steps.find((step) => !step.disabled);
    if (first && !first.active) {
      this.activate(first);
    }
    this.steps.forEach((step) => step.wasLeft.set(false));
  }

  /** @internal */
  onHeaderKeydown(event: KeyboardEvent, focused: IgxStepComponent): void {
    const steps = this.steps.filter((step) => step.isReachable());
    const focus = (index: number) => (): void =>
      steps
        .at(index % steps.length)
        ?.header()
        .nativeElement.focus();
    const [previous, next] = this.direction() === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const index = steps.indexOf(focused);
    handleKey(event, { [previous]: focus(index - 1), [next]: focus(index + 1), Home: focus(0), End: focus(-1) });
  }

  private activate(step: IgxStepComponent): void {
    const left = this.activeStep();
    this.chosenStep.set(step);
    left?.wasLeft.set(true);
    left?.activeChange.emit(false);
    step.activeChange.emit(true);
    this.activeStepChanged.emit({ owner: this, index: step.index });
  }

  private show(step: IgxStepComponent | undefined): void {
    const left = this.#shown;
    this.#shown = step;
    if (!left || !step) {
      return;
    }
    const content = step.content().nativeElement;
    // The button that led here has just been hidden with its step.
    if (left.content().nativeElement.contains(content.ownerDocument.activeElement)) {
      content.focus();
    }
    const type = this.direction() === 'vertical' ? this.verticalAnimationType : this.horizontalAnimationType;
    if (type !== 'none' && this.animationDuration > 0 && !prefersReducedMotion()) {
      const fromRight = step.index > left.index !== isRtl(content);
      content.animate(keyframesOf(type, content, fromRight), { duration: this.animationDuration, easing: 'ease-out' });
    }
  }
}

function keyframesOf(type: string, content: HTMLElement, fromRight: boolean): PropertyIndexedKeyframes {
  const opacity = [0, 1];
  if (type === 'grow') {
    return { opacity, height: ['0px', getComputedStyle(content).height], overflow: ['clip', 'clip'] };
  }
  return type === 'slide' ? { opacity, translate: [fromRight ? '32px' : '-32px', '0px'] } : { opacity };
}
