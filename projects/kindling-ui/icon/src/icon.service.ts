import { ErrorHandler, Injectable, PLATFORM_ID, PendingTasks, inject, signal, untracked } from '@angular/core';
import { messageOf, misuse } from 'kindling-ui/internal';
import { Observable, Subject } from 'rxjs';
import { sanitizeSvg } from './sanitize-svg';

/** Tells that a registered SVG is ready. */
export interface IgxIconLoadedEvent {
  /** The name that it was registered under. */
  name: string;
  /** The family that it was registered in. */
  family: string;
}

/** Knows the icon fonts, and the SVG icons that were registered. */
@Injectable({ providedIn: 'root' })
export class IgxIconService {
  private readonly loaded = new Subject<IgxIconLoadedEvent>();
  /** An SVG icon is ready to be shown. */
  readonly iconLoaded: Observable<IgxIconLoadedEvent> = this.loaded.asObservable();

  private readonly isBrowser = inject(PLATFORM_ID) === 'browser';
  private readonly errorHandler = inject(ErrorHandler);
  private readonly tasks = inject(PendingTasks);
  private readonly family = signal('material');
  private readonly classNames = signal<ReadonlyMap<string, string>>(new Map([['material', 'material-icons']]));
  /** Null while an icon is on its way. */
  private readonly icons = new Map<string, { svg: Element | null }>();
  private readonly revision = signal(0);

  /** The family of icons that name none. */
  get defaultFamily(): string {
    return this.family();
  }
  set defaultFamily(family: string) {
    this.family.set(family);
  }

  /** Gives a ligature font's CSS class a family name. */
  registerFamilyAlias(alias: string, className = alias): this {
    this.classNames.update((names) => new Map(names).set(alias, className));
    return this;
  }

  /** The same as `registerFamilyAlias`, under igx's newer name. */
  setFamily(name: string, { className }: { className: string; type?: string }): this {
    return this.registerFamilyAlias(name, className);
  }

  /** Gives the CSS class of a font's alias, or the alias itself if it has none. */
  familyClassName(alias: string): string {
    return this.classNames().get(alias) ?? alias;
  }

  /** Fetches an SVG, sanitizes it, and registers it under a name. */
  addSvgIcon(name: string, url: string, family?: string): void {
    this.add(name, family, async () => {
      const response = await fetch(url);
      if (!response.ok) {
        throw new Error(`${url} was answered with status ${response.status}.`);
      }
      return response.text();
    });
  }

  /** Sanitizes SVG markup, and registers it under a name. */
  addSvgIconFromText(name: string, text: string, family?: string): void {
    this.add(name, family, async () => text);
  }

  /** Tells whether an SVG is registered and ready. */
  isSvgIconCached(name: string, family?: string): boolean {
    return !!this.svgOf(name, family);
  }

  /** @internal The drawing; null while it loads, and undefined when none is registered. */
  svgOf(name: string, family = this.defaultFamily): Element | null | undefined {
    this.revision();
    return this.icons.get(`${family}\n${name}`)?.svg;
  }

  private add(name: string, family = untracked(this.family), read: () => Promise<string>): void {
    const entry: { svg: Element | null } = { svg: null };
    this.icons.set(`${family}\n${name}`, entry);
    this.touch();
    if (this.isBrowser) {
      this.tasks.run(async () => {
        try {
          entry.svg = await sanitizeSvg(await read());
          this.touch();
          this.loaded.next({ name, family });
        } catch (error) {
          this.errorHandler.handleError(
            misuse('IgxIconService', `the icon "${name}" cannot be shown, because`, messageOf(error)),
          );
        }
      });
    }
  }

  private touch(): void {
    untracked(() => this.revision.update((revision) => revision + 1));
  }
}
