import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  TemplateRef,
  booleanAttribute,
  computed,
  contentChild,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { GlyphComponent, fill, injectId, injectParent, reactive } from 'kindling-ui/internal';
import { IgxStepTitleDirective } from './parts';
import { PARENT_STEPPER } from './stepper-context';
import type { IgxStepperComponent } from './stepper.component';

/** One step: a header and its content. The content lives on while another step is active. */
@Component({
  selector: 'igx-step',
  imports: [GlyphComponent, NgTemplateOutlet],
  templateUrl: './step.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-stepper__step', '[class.igx-stepper__step--completed]': 'completed', '[attr.id]': 'id' },
})
export class IgxStepComponent {
  /** The element's id. */
  @Input() id: string = injectId('igx-step');
  /** Keeps it from becoming active. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Marks it as done. */
  @Input({ transform: booleanAttribute }) completed = false;
  /** In a linear stepper, the steps after an invalid one are out of reach. */
  @Input({ transform: booleanAttribute }) isValid = true;
  /** Lets a linear stepper pass it though it is invalid. */
  @Input({ transform: booleanAttribute }) optional = false;

  /** For `[(active)]`. */
  @Output() readonly activeChange = new EventEmitter<boolean>();

  /** @internal A step looks invalid only after the user has been there. */
  readonly wasLeft = signal(false);
  /** @internal */
  readonly header = viewChild.required<ElementRef<HTMLElement>>('header');
  /** @internal */
  readonly content = viewChild.required<ElementRef<HTMLElement>>('content');

  protected readonly stepper: IgxStepperComponent = injectParent(PARENT_STEPPER, 'igx-step', 'igx-stepper');
  protected readonly title = contentChild(IgxStepTitleDirective);
  protected readonly state = computed(() => {
    if (this.active) {
      return 'current';
    }
    if (!this.isValid && this.wasLeft()) {
      return 'invalid';
    }
    return this.completed ? 'complete' : null;
  });

  constructor() {
    reactive(this);
  }

  /** Its place among the steps, from 0. */
  get index(): number {
    return this.stepper.steps.indexOf(this);
  }

  /** Whether its content is shown. Setting it to true emits no event of the stepper. */
  @Input({ transform: booleanAttribute })
  get active(): boolean {
    return this.stepper.activeStep() === this;
  }

  set active(active: boolean) {
    if (active) {
      untracked(() => this.stepper.chosenStep.set(this));
    }
  }

  /** @internal */
  isReachable(): boolean {
    const blocks = (step: IgxStepComponent): boolean => !step.isValid && !step.optional && !step.disabled;
    const isBlocked = this.stepper.linear && this.stepper.steps.slice(0, this.index).some(blocks);
    return !this.disabled && (this.active || !isBlocked);
  }

  protected indicatorTemplate(): TemplateRef<unknown> | undefined {
    const state = this.state();
    return state ? this.stepper.indicators[state]()?.template : undefined;
  }

  protected status(): string {
    const strings = this.stepper.strings();
    const position = fill(strings.igx_stepper_position, this.index + 1, this.stepper.steps.length);
    const notes = [
      this.completed && strings.igx_stepper_completed,
      this.state() === 'invalid' && strings.igx_stepper_invalid,
    ];
    return [position, ...notes.filter(Boolean)].join(', ');
  }
}
