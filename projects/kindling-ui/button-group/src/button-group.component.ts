import {
  ChangeDetectionStrategy,
  Component,
  EventEmitter,
  Input,
  Output,
  Renderer2,
  booleanAttribute,
  computed,
  contentChildren,
  effect,
  inject,
  untracked,
  viewChildren,
} from '@angular/core';
import { IBaseEventArgs } from 'kindling-ui/core';
import { IgxButtonDirective } from 'kindling-ui/directives';
import { IgxIconComponent } from 'kindling-ui/icon';
import { injectChoice, keepFocusAmong, reactive } from 'kindling-ui/internal';

/** Describes one button, for a group's `values`. */
export interface IButtonGroupValue {
  /** The button's text. */
  label?: string;
  /** The name of the button's icon. */
  icon?: string;
  /** The name of a button that has only an icon. */
  ariaLabel?: string;
  /** Whether the button starts pressed. */
  selected?: boolean;
  /** Keeps the user from pressing the button. */
  disabled?: boolean;
  /** False makes it a plain button that never stays pressed. */
  togglable?: boolean;
}

/** Tells which button the user pressed or released. */
export interface IButtonGroupEventArgs extends IBaseEventArgs {
  /** The button that changed. */
  button: IgxButtonDirective;
  /** Its place in `buttons`, from 0. */
  index: number;
}

/** Whether a group's buttons stand in a row or a column. */
export const ButtonGroupAlignment = { horizontal: 'horizontal', vertical: 'vertical' } as const;
export type ButtonGroupAlignment = (typeof ButtonGroupAlignment)[keyof typeof ButtonGroupAlignment];

const MODES = ['single', 'singleRequired', 'multi'] as const;

/** A row of buttons that stay pressed, from `values` or from `igxButton`s inside it. */
@Component({
  selector: 'igx-buttongroup',
  imports: [IgxButtonDirective, IgxIconComponent],
  template: `
    <!-- A fieldset disables all its buttons without touching their own state. -->
    <fieldset class="igx-button-group__buttons" [disabled]="disabled" [attr.aria-label]="ariaLabel">
      @for (value of values; track $index) {
        <button
          igxButton
          type="button"
          [disabled]="value.disabled"
          [attr.aria-label]="value.ariaLabel ?? (value.label ? null : value.icon)"
        >
          @if (value.icon) {
            <igx-icon [name]="value.icon" />
          }
          {{ value.label }}
        </button>
      }
      <ng-content />
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'igx-button-group',
    '[class.igx-button-group--vertical]': 'alignment === "vertical"',
    '[attr.aria-label]': 'null',
    '(click)': 'onClick($event)',
  },
})
export class IgxButtonGroupComponent {
  /** Buttons made from data. They stand before those in the content. */
  @Input() values: readonly IButtonGroupValue[] | null | undefined;
  /** `singleRequired` does not let the user release the pressed button. */
  @Input() selectionMode: (typeof MODES)[number] = 'single';
  /** Lays the buttons out in a row or a column. */
  @Input() alignment: ButtonGroupAlignment = 'horizontal';
  /** Disables all buttons of the group. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The user selected a button. Changes from code do not emit it. */
  @Output() readonly selected = new EventEmitter<IButtonGroupEventArgs>();
  /** The user deselected a button. Changes from code do not emit it. */
  @Output() readonly deselected = new EventEmitter<IButtonGroupEventArgs>();

  private readonly generated = viewChildren(IgxButtonDirective);
  private readonly projected = contentChildren(IgxButtonDirective);
  private readonly all = computed(() => [...this.generated(), ...this.projected()]);
  private readonly mode = injectChoice('igx-buttongroup', 'selectionMode', MODES, () => this.selectionMode);
  #pressed: IgxButtonDirective[] = [];

  constructor() {
    reactive(this);
    keepFocusAmong('button');
    const renderer = inject(Renderer2);
    effect(() => {
      const { values } = this;
      this.generated().forEach((button, index) => (button.selected = !!values?.[index]?.selected));
    });
    effect(() => {
      this.keepOnePressed();
      this.all().forEach((button, index) => {
        if (this.isTogglable(index)) {
          renderer.setAttribute(button.nativeElement, 'aria-pressed', String(button.selected));
        } else {
          renderer.removeAttribute(button.nativeElement, 'aria-pressed');
        }
      });
    });
  }

  /** All buttons, from `values` and then from the content. */
  get buttons(): IgxButtonDirective[] {
    return this.all();
  }

  /** The buttons that are pressed. */
  get selectedButtons(): IgxButtonDirective[] {
    return this.all().filter((button) => button.selected);
  }

  /** Presses a button, without an event. */
  selectButton(index: number): void {
    untracked(() => {
      if (this.all()[index]) {
        this.all()[index].selected = true;
        this.keepOnePressed();
      }
    });
  }

  /** Releases the button at an index, without an event. */
  deselectButton(index: number): void {
    const button = untracked(this.all)[index];
    if (button) {
      button.selected = false;
    }
  }

  protected onClick({ target }: Event): void {
    const index = this.all().findIndex((button) => button.nativeElement.contains(target as Node));
    const button = this.all()[index];
    if (!button || button.disabled || this.disabled || !this.isTogglable(index)) {
      return;
    }
    const before = this.selectedButtons;
    if (!button.selected) {
      this.selectButton(index);
    } else if (this.mode() !== 'singleRequired') {
      this.deselectButton(index);
    }
    for (const released of before.filter((each) => !each.selected)) {
      this.deselected.emit({ owner: this, button: released, index: this.all().indexOf(released) });
    }
    if (!before.includes(button)) {
      this.selected.emit({ owner: this, button, index });
    }
  }

  private isTogglable(index: number): boolean {
    return this.values?.[index]?.togglable !== false;
  }

  /** In the single modes, the button that was pressed last releases the others, whoever pressed it. */
  private keepOnePressed(): void {
    const pressed = this.selectedButtons;
    if (this.mode() !== 'multi' && pressed.length > 1) {
      const newest = pressed.findLast((button) => !this.#pressed.includes(button)) ?? pressed[0];
      pressed.forEach((button) => (button.selected = button === newest));
    }
    this.#pressed = this.selectedButtons;
  }
}
