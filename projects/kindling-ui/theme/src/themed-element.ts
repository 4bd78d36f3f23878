import { PLATFORM_ID, RendererFactory2, RendererStyleFlags2, inject } from '@angular/core';
import { misuse } from 'kindling-ui/internal';
import { toHex } from './palette/hex';
import { IgxDensity, IgxDesignSystem } from './preference';
import { IgxSemanticToken, SEMANTIC_TOKENS } from './semantic-tokens';

/** What an element sets for itself. Whatever is left out, it inherits. */
export interface ElementTheme {
  readonly scheme?: 'light' | 'dark';
  readonly designSystem?: IgxDesignSystem;
  readonly density?: IgxDensity;
  readonly variables: Readonly<Record<string, string>>;
}

/** Writes a theme to the attributes and variables that the stylesheet reads. */
export class ThemedElement {
  readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  private readonly renderer = inject(RendererFactory2).createRenderer(null, null);
  private written?: ElementTheme;

  constructor(private readonly element: HTMLElement) {}

  write(theme: ElementTheme): void {
    if (theme === this.written) {
      return;
    }
    const { element, renderer, written } = this;
    this.writeAttribute('data-theme', theme.scheme, written?.scheme);
    this.writeAttribute('data-design-system', theme.designSystem, written?.designSystem);
    this.writeAttribute('data-density', theme.density, written?.density);
    const hasPalette = (of?: ElementTheme): '' | undefined =>
      Object.keys(of?.variables ?? {}).length > 0 ? '' : undefined;
    this.writeAttribute('data-palette', hasPalette(theme), hasPalette(written));
    for (const name of Object.keys(written?.variables ?? {})) {
      renderer.removeStyle(element, name, RendererStyleFlags2.DashCase);
    }
    for (const [name, value] of Object.entries(theme.variables)) {
      renderer.setStyle(element, name, value, RendererStyleFlags2.DashCase);
    }
    this.written = theme;
  }

  /** The design system that the loaded stylesheet gives the element. */
  styledAs(): string {
    return this.isBrowser ? getComputedStyle(this.element).getPropertyValue('--ig-theme').trim() : '';
  }

  /** The scheme that the loaded stylesheet gives the element, if it gives just one. */
  colorScheme(): 'light' | 'dark' | undefined {
    const scheme = this.isBrowser ? getComputedStyle(this.element).colorScheme : '';
    return scheme === 'light' || scheme === 'dark' ? scheme : undefined;
  }

  color(token: IgxSemanticToken): string {
    if (!SEMANTIC_TOKENS.includes(token)) {
      throw misuse(
        'kindling-ui/theme',
        `"${token}" is no semantic token.`,
        `Use one of: ${SEMANTIC_TOKENS.join(', ')}.`,
      );
    }
    if (!this.isBrowser) {
      return '';
    }
    // The variable holds an expression, such as light-dark(). Only using it yields a colour.
    const probe = this.element.appendChild(this.element.ownerDocument.createElement('span'));
    probe.style.cssText = `forced-color-adjust: none; color: color(from var(--ig-color-${token}) srgb r g b / alpha)`;
    const channels = /^color\(srgb (.*)\)$/.exec(getComputedStyle(probe).color)?.[1].split(/[ /]+/);
    probe.remove();
    return channels ? toHex(channels.map(Number)) : '';
  }

  /** An attribute that the app wrote itself is left alone. */
  private writeAttribute(name: string, value: string | undefined, previous: string | undefined): void {
    if (value !== undefined) {
      this.renderer.setAttribute(this.element, name, value);
    } else if (previous !== undefined) {
      this.renderer.removeAttribute(this.element, name);
    }
  }
}
