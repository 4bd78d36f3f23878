import { NgTemplateOutlet } from '@angular/common';
import {
  AfterViewChecked,
  ChangeDetectionStrategy,
  Component,
  DoCheck,
  ElementRef,
  EventEmitter,
  Input,
  Output,
  TemplateRef,
  afterEveryRender,
  booleanAttribute,
  contentChild,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';
import { AutoPositionStrategy, OverlaySettings } from 'kindling-ui/core';
import { IgxDropDownItemComponent, ɵDropDownBase, ɵprovideDropDown } from 'kindling-ui/drop-down';
import { IgxInputDirective, IgxInputGroupComponent, IgxInputGroupType, IgxInputState } from 'kindling-ui/input-group';
import { GlyphComponent, Untyped, handleKey, injectId, reactive } from 'kindling-ui/internal';
import { ControlState, Field, FormCallbacks, OUTER_FIELD } from 'kindling-ui/internal/forms';
import { mergeSettings } from 'kindling-ui/internal/overlay';
import { PopupInputDirective } from 'kindling-ui/internal/popup-field';
import { IgxSelectFooterDirective, IgxSelectHeaderDirective, IgxSelectToggleIconDirective } from './select-parts';

type Item = IgxDropDownItemComponent;

/** A form control for choosing one value from a list. */
@Component({
  selector: 'igx-select',
  imports: [GlyphComponent, IgxInputDirective, IgxInputGroupComponent, NgTemplateOutlet, PopupInputDirective],
  templateUrl: './select.component.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    ɵprovideDropDown(IgxSelectComponent),
    { provide: NG_VALUE_ACCESSOR, useExisting: IgxSelectComponent, multi: true },
    { provide: Field, useFactory: () => new Field() },
  ],
  viewProviders: [{ provide: OUTER_FIELD, useExisting: Field }],
  host: {
    class: 'igx-select',
    '[attr.id]': 'id',
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '(mousedown)': 'onMouseDown($event)',
    '(click)': 'onClick($event)',
  },
})
export class IgxSelectComponent extends ɵDropDownBase implements ControlValueAccessor, DoCheck, AfterViewChecked {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-select');
  /** It is kept when no item has it, so items may arrive later. */
  @Input() value: Untyped;
  /** The text that shows while the field is empty. */
  @Input() placeholder = '';
  /** Keeps the user from focusing or changing the control. */
  @Input({ transform: booleanAttribute }) disabled = false;
  /** Marks the control as one that needs a value. */
  @Input({ transform: booleanAttribute }) required = false;
  /** The look of the field. Without it, `IGX_INPUT_GROUP_TYPE` decides, and else it is `box`. */
  @Input() type: IgxInputGroupType | null | undefined;
  /** Tells whether an item's value is the select's, for objects that are fetched twice. */
  @Input() compareWith: (itemValue: Untyped, value: Untyped) => boolean = Object.is;
  /** Overrides how the pop-up is placed and closed. */
  @Input() overlaySettings: OverlaySettings | null | undefined;
  /** Replaces the arrow, as an `igxSelectToggleIcon` template does. */
  @Input() toggleIconTemplate: TemplateRef<Untyped> | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The id of an element whose text names it for screen readers. */
  @Input('aria-labelledby') ariaLabelledBy: string | null | undefined;
  /** Emits the new value, for `[(value)]`. */
  @Output() readonly valueChange = new EventEmitter<Untyped>();

  protected readonly emitsForSameItem = false;
  protected readonly field = inject(Field);
  protected readonly state = new ControlState();
  protected readonly states = IgxInputState;
  protected readonly selectedText = signal('');
  protected readonly header = contentChild(IgxSelectHeaderDirective, { read: TemplateRef });
  protected readonly footer = contentChild(IgxSelectFooterDirective, { read: TemplateRef });
  protected readonly declaredToggleIcon = contentChild(IgxSelectToggleIconDirective, { read: TemplateRef });
  private readonly panel = viewChild.required<ElementRef<HTMLElement>>('panel');
  private readonly form = new FormCallbacks<unknown>();
  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input');

  constructor() {
    super();
    reactive(this);
    // The items' text is the app's, and may change without any input of the select changing.
    afterEveryRender(() => this.readSelectedText());
  }

  ngDoCheck(): void {
    this.state.check();
  }

  ngAfterViewChecked(): void {
    this.readSelectedText();
  }

  /** Opens the pop-up, unless the control is disabled. */
  override open(settings?: OverlaySettings): void {
    if (!untracked(() => this.disabled)) {
      super.open(settings);
    }
  }

  /** Focuses the field. */
  focus(): void {
    this.input().nativeElement.focus();
  }

  writeValue(value: unknown): void {
    this.value = value;
  }

  registerOnChange(callback: (value: unknown) => void): void {
    this.form.change = callback;
  }

  registerOnTouched(callback: () => void): void {
    this.form.touch = callback;
  }

  setDisabledState(disabled: boolean): void {
    this.disabled = disabled;
  }

  /** @internal */
  isSelected(item: Item): boolean {
    return this.matches(item.value);
  }

  /** @internal */
  applySelection(item: Item | null, byChoice: boolean): void {
    const value = item ? item.value : null;
    this.value = value;
    if (byChoice) {
      this.form.change(value);
      this.valueChange.emit(value);
    }
  }

  protected selectedIndex(): number {
    const rendered = this.items.find((item) => this.isSelected(item));
    const virtual = this.collection.virtual();
    for (let index = 0; !rendered && virtual && index < virtual.count; index++) {
      if (this.matches(virtual.recordAt(index))) {
        return index;
      }
    }
    return rendered?.index ?? -1;
  }

  protected selectedValue(): unknown {
    return this.value;
  }

  protected override content(): HTMLElement {
    return this.panel().nativeElement;
  }

  protected override defaultSettings(): OverlaySettings {
    const target = this.frame();
    this.content().style.minInlineSize = this.width ? '0' : `${target.offsetWidth}px`;
    const positionStrategy = new AutoPositionStrategy({ offset: 4 });
    return mergeSettings({ target, positionStrategy, excludeFromOutsideClick: [target] }, this.overlaySettings);
  }

  protected onMouseDown(event: MouseEvent): void {
    // A blur here would close the list just before the click opens it again.
    if (this.isOnFrame(event) && event.target !== this.input().nativeElement) {
      event.preventDefault();
    }
  }

  /** Focus stays in the select, unless a text box in the header or footer needs it. */
  protected onPanelMouseDown(event: MouseEvent): void {
    if (!(event.target as Element).matches(':read-write')) {
      event.preventDefault();
    }
  }

  protected onClick(event: MouseEvent): void {
    // A click on the label comes again, from the input.
    if (this.isOnFrame(event) && !(event.target as Element).closest('label')) {
      this.toggle();
    }
  }

  protected onBlur(event: FocusEvent): void {
    const next = event.relatedTarget as Node | null;
    if (!this.content().contains(next) && next !== this.input().nativeElement) {
      this.close(event);
      this.form.touch();
    }
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (!this.collapsed) {
      // Tab goes on to the controls of the header and footer, if there are any.
      const controls = this.content().querySelectorAll('a[href], button, input');
      const isToControl =
        event.key === 'Tab' && !event.shiftKey && [...controls].some((each) => !each.closest('[role=option]'));
      if (!isToControl) {
        this.handleKey(event);
      }
      return;
    }
    const open = (): void => this.open();
    const openAt = (end: 'first' | 'last') => (): void => {
      this.open();
      if (!this.focusedItem || event.key === 'Home' || event.key === 'End') {
        this.cursor[end]();
      }
    };
    const keys = {
      Enter: open,
      Space: open,
      'Alt+ArrowDown': open,
      ArrowDown: openAt('first'),
      Home: openAt('first'),
      ArrowUp: openAt('last'),
      End: openAt('last'),
    };
    if (!handleKey(event, keys) && [...event.key].length === 1 && !event.ctrlKey && !event.metaKey) {
      this.open();
      this.handleKey(event);
    }
  }

  private frame(): HTMLElement {
    return this.input().nativeElement.closest('.igx-input-group__bundle') as HTMLElement;
  }

  /** A button in a prefix or suffix has its own job. */
  private isOnFrame({ target }: Event): boolean {
    const element = target as Element;
    return this.frame().contains(element) && !this.frame().contains(element.closest('button, a'));
  }

  private matches(itemValue: unknown): boolean {
    const { value } = this;
    // An item without a value is no match for a select without one, and compareWith is spared the blanks.
    return value == null || itemValue == null
      ? value === null && itemValue === null
      : this.compareWith(itemValue, value);
  }

  private readSelectedText(): void {
    const item = this.selectedItem;
    this.selectedText.set(item ? (item.itemText ?? this.itemText(item.value)) : '');
  }
}
