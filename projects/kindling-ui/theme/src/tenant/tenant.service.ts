import { PlatformLocation } from '@angular/common';
import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import {
  DOCUMENT,
  DestroyRef,
  EnvironmentProviders,
  ErrorHandler,
  Injectable,
  InjectionToken,
  RendererFactory2,
  RendererStyleFlags2,
  Signal,
  computed,
  inject,
  makeEnvironmentProviders,
  provideAppInitializer,
  signal,
} from '@angular/core';
import { messageOf, misuse } from 'kindling-ui/internal';
import { firstValueFrom, timeout } from 'rxjs';
import { IgxThemeService } from '../theme.service';
import { IgxTenant, IgxTenantFile, paletteOf, parseTenant, readTenant } from './tenant-file';
import { TenantResolver, resolveTenantId, tenantUrl } from './tenant-id';

/** Tells `provideIgxTenant` how to find and load a tenant. */
export interface IgxTenantConfig {
  /** Finds the tenant's id in the address: its `subdomain`, the first segment of its `path`, or by a function. */
  resolve: TenantResolver;
  /** Shown when there is no tenant, or its file fails. Its texts and features fill the gaps of other tenants. */
  defaultTenant: IgxTenantFile;
  /** The folder of the `<id>.json` files. `/tenants` by default. */
  baseUrl?: string;
  /** Milliseconds to wait for a file. 3000 by default. */
  timeout?: number;
}

const TENANT_CONFIG = new InjectionToken<IgxTenantConfig>('IgxTenantConfig');

function readDefault(file: IgxTenantFile): IgxTenant {
  try {
    return readTenant(file, ({ message }) => console.warn(`provideIgxTenant: in defaultTenant, ${message}`));
  } catch (error) {
    throw misuse('provideIgxTenant', 'defaultTenant is invalid:', messageOf(error));
  }
}

/** The tenant whose brand the app shows. `provideIgxTenant` provides it. */
@Injectable()
export class IgxTenantService {
  /** The tenant that is shown, which is the default one when no file has loaded. */
  readonly tenant: Signal<IgxTenant> = computed(() => this.state().tenant);
  /** Why the default tenant is shown in place of the one asked for. */
  readonly error: Signal<Error | null> = computed(() => this.state().error);

  private readonly config = inject(TENANT_CONFIG);
  private readonly destroyRef = inject(DestroyRef);
  private readonly document = inject(DOCUMENT);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly http = inject(HttpClient);
  private readonly renderer = inject(RendererFactory2).createRenderer(null, null);
  private readonly theme = inject(IgxThemeService);
  private readonly fallback = readDefault(this.config.defaultTenant);
  private readonly state = signal({ tenant: this.fallback, error: null as Error | null });
  private readonly pageIcons = Array.from(this.document.querySelectorAll('link[rel~="icon"]'));
  private tenantIcon?: HTMLElement;
  private lastRequest = 0;

  /** Gives one of the tenant's texts, or else the fallback. */
  text(key: string, fallback = key): string {
    const { texts } = this.tenant();
    return Object.hasOwn(texts, key) ? texts[key] : fallback;
  }

  /** Tells whether the tenant has a feature switched on. */
  hasFeature(name: string): boolean {
    return this.tenant().features[name] === true;
  }

  /** Switches to a tenant, or without an id to the default one. It never rejects: see `error`. */
  async load(id: string | null | undefined): Promise<void> {
    const request = ++this.lastRequest;
    let tenant = this.fallback;
    let error: Error | null = null;
    try {
      tenant =
        id && id !== this.fallback.tenantId
          ? await this.fetch(id, tenantUrl(this.config.baseUrl ?? '/tenants', id))
          : tenant;
    } catch (cause) {
      error = misuse('IgxTenantService', `tenant "${id}" is replaced by the default, because`, messageOf(cause));
    }
    if (request === this.lastRequest && !this.destroyRef.destroyed) {
      this.state.set({ tenant, error });
      this.show(tenant);
      if (error) {
        this.errorHandler.handleError(error);
      }
    }
  }

  private async fetch(id: string, url: string): Promise<IgxTenant> {
    const limit = this.config.timeout ?? 3000;
    const response = this.http.get(url, { responseType: 'arraybuffer' }).pipe(timeout(limit));
    const bytes = await firstValueFrom(response).catch((error: unknown) => {
      if (error instanceof HttpErrorResponse) {
        throw new Error(
          error.status ? `${url} was answered with status ${error.status}.` : `${url} could not be reached.`,
        );
      }
      throw new Error(
        (error as Error).name === 'TimeoutError' ? `${url} took more than ${limit} ms.` : messageOf(error),
      );
    });
    try {
      const tenant = parseTenant(new Uint8Array(bytes), ({ message }) =>
        console.warn(`IgxTenantService: in ${url}, ${message}`),
      );
      const { texts, features } = this.fallback;
      return {
        ...tenant,
        tenantId: id,
        texts: { ...texts, ...tenant.texts },
        features: { ...features, ...tenant.features },
      };
    } catch (cause) {
      throw new Error(`in ${url}, ${messageOf(cause)}`, { cause });
    }
  }

  private show(tenant: IgxTenant): void {
    const root = this.document.documentElement;
    this.document.title = tenant.appName;
    this.theme.setPalette(paletteOf(tenant));
    // A nested design system sets its own typeface, unless it finds the second of these.
    for (const variable of ['--ig-font-family', '--_brand-font']) {
      if (tenant.theme.fontFamily) {
        this.renderer.setStyle(root, variable, tenant.theme.fontFamily, RendererStyleFlags2.DashCase);
      } else {
        this.renderer.removeStyle(root, variable, RendererStyleFlags2.DashCase);
      }
    }
    this.showIcon(tenant.faviconUrl);
  }

  private showIcon(url: string | undefined): void {
    const { head } = this.document;
    this.tenantIcon?.remove();
    this.pageIcons.forEach((link) => (url ? link.remove() : head.appendChild(link)));
    if (url) {
      this.tenantIcon = head.appendChild(this.document.createElement('link'));
      this.tenantIcon.setAttribute('rel', 'icon');
      this.tenantIcon.setAttribute('href', url);
    }
  }
}

/** Loads the tenant that the address names, before the app renders. */
export function provideIgxTenant(config: IgxTenantConfig): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: TENANT_CONFIG, useValue: config },
    IgxTenantService,
    provideAppInitializer(() =>
      inject(IgxTenantService).load(resolveTenantId(config.resolve, new URL(inject(PlatformLocation).href))),
    ),
  ]);
}
