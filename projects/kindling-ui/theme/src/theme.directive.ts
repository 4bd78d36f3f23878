import { Directive, ElementRef, Input, NgModule, computed, effect, inject } from '@angular/core';
import { injectReporter, messageOf, reactive } from 'kindling-ui/internal';
import { IgxPalette, paletteVariables } from './palette/palette-variables';
import { IgxColorScheme, IgxDensity, IgxDesignSystem, Preference, describeWrongChoice, isChoice } from './preference';
import { IgxSemanticToken } from './semantic-tokens';
import { IgxThemeScope } from './theme-scope';
import { IgxThemeService } from './theme.service';
import { ElementTheme, ThemedElement } from './themed-element';

/** Gives an element and all inside it, pop-ups included, a theme of their own. What is not set is inherited. */
@Directive({
  selector: '[igxTheme], [igxDesignSystem], [igxPalette], [igxDensity]',
  exportAs: 'igxTheme',
  providers: [{ provide: IgxThemeScope, useExisting: IgxThemeDirective }],
})
export class IgxThemeDirective implements IgxThemeScope {
  /** The scheme of this element and all within it. */
  @Input() igxTheme: IgxColorScheme | '' | null | undefined;
  /** The design system of this element and all within it. It needs `all.css`. */
  @Input() igxDesignSystem: IgxDesignSystem | '' | null | undefined;
  /** Hex colours for this element and all within it. */
  @Input() igxPalette: IgxPalette | null | undefined;
  /** The density of this element and all within it. */
  @Input() igxDensity: IgxDensity | '' | null | undefined;

  /** The scheme that is shown here, with `system` resolved to light or dark. */
  readonly resolvedScheme = computed(() => this.own().scheme ?? this.parent.resolvedScheme());
  /** The design system that applies here. */
  readonly designSystem = computed(() => this.own().designSystem ?? this.parent.designSystem());
  /** The density that applies here. */
  readonly density = computed(() => this.own().density ?? this.parent.density());
  /** The colours that were set at run time, over those of the stylesheet. */
  readonly palette = computed<IgxPalette>(() => ({ ...this.parent.palette(), ...this.ownPalette() }));

  private readonly parent = inject(IgxThemeScope, { skipSelf: true });
  private readonly service = inject(IgxThemeService);
  private readonly element = new ThemedElement(inject<ElementRef<HTMLElement>>(ElementRef).nativeElement);
  private readonly report = injectReporter('igxTheme');

  private readonly ownPalette = computed(() => {
    try {
      paletteVariables(this.igxPalette ?? {});
      return this.igxPalette ?? {};
    } catch (error) {
      this.report('[igxPalette] is left out.', messageOf(error));
      return {};
    }
  });

  private readonly own = computed<ElementTheme>(() => {
    const scheme = this.valid('scheme', this.igxTheme);
    const designSystem = this.valid('designSystem', this.igxDesignSystem);
    return {
      scheme: scheme && this.service.resolve(scheme),
      designSystem,
      density: this.valid('density', this.igxDensity),
      // A design system brings its own colours, so the brand from further up is stated again.
      variables: paletteVariables(designSystem ? this.palette() : this.ownPalette()),
    };
  });

  constructor() {
    reactive(this);
    effect(() => this.element.write(this.own()));
  }

  color(token: IgxSemanticToken): string {
    // Asking the parent brings the elements above up to date, and makes the caller follow them.
    this.parent.color(token);
    this.element.write(this.own());
    return this.element.color(token);
  }

  private valid<T>(name: keyof Preference, value: T | '' | null | undefined): T | undefined {
    if (value && !isChoice(name, value)) {
      this.report(...describeWrongChoice(name, value));
      return undefined;
    }
    return value || undefined;
  }
}

/** All that a template needs for a theme of its own, for a component's `imports`. */
export const IGX_THEME_DIRECTIVES = [IgxThemeDirective] as const;

/** The theme declarations as an NgModule, for apps that import modules. */
@NgModule({ imports: [...IGX_THEME_DIRECTIVES], exports: [...IGX_THEME_DIRECTIVES] })
export class IgxThemeModule {}
