import {
  CSP_NONCE,
  DOCUMENT,
  DestroyRef,
  Injectable,
  Signal,
  computed,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { misuse } from 'kindling-ui/internal';
import { IgxPalette, paletteVariables } from './palette/palette-variables';
import {
  DEFAULT_STORAGE_KEY,
  IgxColorScheme,
  IgxDensity,
  IgxDesignSystem,
  Preference,
  describeWrongChoice,
  igxThemeScript,
  isChoice,
  loadPreference,
  savePreference,
} from './preference';
import { IgxSemanticToken } from './semantic-tokens';
import { THEME_CONFIG } from './theme-config';
import type { IgxThemeScope } from './theme-scope';
import { ElementTheme, ThemedElement } from './themed-element';

function checked(preference: Preference): Preference {
  const given = Object.entries(preference).filter(([, value]) => value !== undefined) as [keyof Preference, string][];
  for (const [name, value] of given) {
    if (!isChoice(name, value)) {
      throw misuse('IgxThemeService', ...describeWrongChoice(name, value));
    }
  }
  return Object.fromEntries(given);
}

/** The app's theme. It is written to `<html>` at once, saved, and shared with other tabs. */
@Injectable({ providedIn: 'root' })
export class IgxThemeService implements IgxThemeScope {
  /** What was chosen: `light`, `dark` or `system`. */
  readonly scheme = computed<IgxColorScheme>(() => this.preference().scheme ?? 'system');
  /** What is shown. */
  readonly resolvedScheme = computed(() => (this.scheme() === 'system' && this.styledScheme()) || this.askedScheme());
  /** The design system that applies here. */
  readonly designSystem = computed(
    () => this.preference().designSystem ?? ((this.root.styledAs() || 'material') as IgxDesignSystem),
  );
  /** The density that applies here. */
  readonly density = computed<IgxDensity>(() => this.preference().density ?? 'medium');
  /** The colours that were set at run time, over those of the stylesheet. */
  readonly palette: Signal<IgxPalette> = computed(() => this.brand().palette);

  private readonly config = inject(THEME_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly root = new ThemedElement(this.document.documentElement);
  private readonly window = this.root.isBrowser ? this.document.defaultView : null;
  private readonly storageKey = this.config.storageKey === undefined ? DEFAULT_STORAGE_KEY : this.config.storageKey;
  private readonly defaults = checked({
    scheme: this.config.scheme,
    designSystem: this.config.designSystem,
    density: this.config.density,
  });
  private readonly chosen = signal(this.load());
  private readonly preference = computed<Preference>(() => ({ ...this.defaults, ...this.chosen() }));
  private readonly prefersDark = signal(false);
  private readonly askedScheme = computed(() => this.resolve(this.scheme()));
  /** A stylesheet with one scheme shows that one, whatever the OS prefers. */
  private readonly styledScheme = signal<'light' | 'dark' | undefined>(undefined);
  private readonly brand = signal({ palette: {} as IgxPalette, variables: {} });
  private readonly elementTheme = computed<ElementTheme>(() => ({
    ...this.preference(),
    // The server cannot know the OS setting, so it leaves that to the stylesheet.
    scheme: this.window || this.scheme() !== 'system' ? this.askedScheme() : undefined,
    variables: this.brand().variables,
  }));
  private transitionTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    if (this.window) {
      this.watch(this.window);
    } else {
      this.addHeadScript();
    }
    this.write();
  }

  /** Switches the page to light, dark or the system's scheme, and saves the choice. */
  setScheme(scheme: IgxColorScheme): void {
    this.choose({ scheme });
  }

  /** Switches to the scheme that is not shown. */
  toggle(): void {
    this.setScheme(untracked(this.resolvedScheme) === 'dark' ? 'light' : 'dark');
  }

  /** Switches the design system. The stylesheet must have them all: `kindling-ui/styles/all.css`. */
  configureTheme(designSystem: IgxDesignSystem): void {
    this.choose({ designSystem });
  }

  /** Changes the size of all controls, and saves the choice. */
  setDensity(density: IgxDensity): void {
    this.choose({ density });
  }

  /** Rebrands the app, or with `{}` returns to the theme's colours. It is not saved. */
  setPalette(palette: IgxPalette): void {
    this.brand.set({ variables: paletteVariables(palette), palette: { ...palette } });
    this.update();
  }

  color(token: IgxSemanticToken): string {
    this.elementTheme();
    return this.root.color(token);
  }

  /** @internal */
  resolve(scheme: IgxColorScheme): 'light' | 'dark' {
    if (scheme !== 'system') {
      return scheme;
    }
    return this.prefersDark() ? 'dark' : 'light';
  }

  private choose(change: Preference): void {
    this.chosen.update((chosen) => ({ ...chosen, ...checked(change) }));
    if (this.window && this.storageKey !== null) {
      savePreference(this.window, this.storageKey, untracked(this.chosen));
    }
    this.update();
  }

  private load(): Preference {
    return this.window && this.storageKey !== null ? loadPreference(this.window, this.storageKey) : {};
  }

  private update(): void {
    const { transition } = this.config;
    if (this.window && transition) {
      const root = this.document.documentElement;
      root.style.setProperty('--ig-theme-transition', `${transition}ms`);
      root.setAttribute('data-theme-transition', '');
      clearTimeout(this.transitionTimer);
      this.transitionTimer = setTimeout(() => root.removeAttribute('data-theme-transition'), transition);
    }
    this.write();
  }

  private write(): void {
    untracked(() => {
      this.root.write(this.elementTheme());
      this.styledScheme.set(this.root.colorScheme());
    });
  }

  private watch(window: Window): void {
    const listeners = new AbortController();
    const options = { signal: listeners.signal };
    inject(DestroyRef).onDestroy(() => listeners.abort());

    // jsdom, where many apps run their tests, has no matchMedia.
    const dark = window.matchMedia?.('(prefers-color-scheme: dark)');
    this.prefersDark.set(!!dark?.matches);
    const followSystem = ({ matches }: MediaQueryListEvent): void => {
      this.prefersDark.set(matches);
      this.update();
    };
    const followTab = ({ key }: StorageEvent): void => {
      if (this.storageKey !== null && (key === this.storageKey || key === null)) {
        this.chosen.set(this.load());
        this.update();
      }
    };
    dark?.addEventListener('change', followSystem, options);
    window.addEventListener('storage', followTab, options);
    // The stylesheet may arrive after the app has started.
    window.addEventListener('load', () => this.write(), options);
  }

  private addHeadScript(): void {
    if (this.storageKey !== null) {
      const script = this.document.createElement('script');
      const nonce = inject(CSP_NONCE, { optional: true });
      if (nonce) {
        script.setAttribute('nonce', nonce);
      }
      script.textContent = igxThemeScript(this.storageKey);
      this.document.head.appendChild(script);
    }
  }
}
