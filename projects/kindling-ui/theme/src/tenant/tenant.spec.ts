import { PlatformLocation } from '@angular/common';
import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { ApplicationInitStatus } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { IgxTenantService, IgxThemeService, provideIgxTenant } from 'kindling-ui/theme';
import { takeErrors } from '../../../test-support';
import harbor from '../../fixtures/tenant-v1.json';

const bytes = (content: unknown) =>
  new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content)).buffer;

function start(href: string, config = {}) {
  const defaultTenant = {
    appName: 'Default',
    texts: { footer: 'Ours', help: 'Help' },
    features: { export: true, search: true },
  };
  TestBed.configureTestingModule({
    providers: [
      provideHttpClient(),
      provideHttpClientTesting(),
      { provide: PlatformLocation, useValue: { href } },
      provideIgxTenant({ resolve: 'subdomain', defaultTenant, ...config }),
    ],
  });
  return {
    http: TestBed.inject(HttpTestingController),
    service: TestBed.inject(IgxTenantService),
    ready: (TestBed.inject(ApplicationInitStatus) as any).donePromise,
  };
}

describe('provideIgxTenant', () => {
  it('holds the app until a version 1 file has branded it', async () => {
    const { http, service, ready } = start('https://harbor.example.com/');
    expect(TestBed.inject(ApplicationInitStatus).done).toBeFalse();
    http.expectOne('/tenants/harbor.json').flush(bytes(`\ufeff${JSON.stringify(harbor)}`));
    await ready;
    expect([
      document.title,
      service.tenant().logoUrl,
      service.text('footer'),
      service.text('help'),
      service.text('toString'),
    ]).toEqual(['Hårbor Café', '/logos/harbor.svg', '© Hårbor', 'Help', 'toString']);
    expect(['reports', 'export', 'search', 'constructor'].map((name) => service.hasFeature(name))).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(TestBed.inject(IgxThemeService).color('primary')).toBe('#00aa77');
    expect(document.documentElement.style.getPropertyValue('--ig-font-family')).toBe('"Open Sans", sans-serif');
    expect(document.querySelector('link[rel=icon]')!.getAttribute('href')).toBe(harbor.faviconUrl);

    await service.load(null);
    expect([document.title, document.documentElement.style.length]).toEqual(['Default', 0]);
  });

  it('opens a file with unknown keys, and names them', async () => {
    const { http, service, ready } = start('https://a.example.com/');
    http
      .expectOne('/tenants/a.json')
      .flush(bytes({ appName: 'A', primaryColor: '#0b6e8a', logo: 'a.svg', $schema: '' }));
    await ready;
    expect([service.tenant().appName, service.error(), ...takeErrors()]).toEqual([
      'A',
      null,
      jasmine.stringMatching('/tenants/a.json.*"primaryColor".*Move it into "theme"'),
      jasmine.stringMatching('"logo" is unknown.*logoUrl'),
    ]);
  });

  for (const [href, resolve, id] of [
    ['http://a.localhost:4200/', 'subdomain', 'a'],
    ['https://www.example.com/', 'subdomain', null],
    ['http://127.0.0.1/', 'subdomain', null],
    ['https://example.com/b/orders', 'path', 'b'],
    ['https://example.com/', 'path', null],
    ['https://example.com/?t=c', (url) => url.searchParams.get('t'), 'c'],
  ]) {
    it(`finds ${id} in ${href}`, () => {
      const urls = start(href as string, { resolve })
        .http.match(() => true)
        .map(({ request }) => request.url);
      expect(urls).toEqual(id ? [`/tenants/${id}.json`] : []);
    });
  }

  for (const id of ['../secret', 'a?b', 'a%2Fb', '//evil', 'a\n']) {
    it(`requests nothing for the id ${JSON.stringify(id)}`, async () => {
      const { http, ready } = start('https://example.com/', { resolve: () => id });
      await ready;
      http.verify();
      expect(takeErrors()).toEqual([jasmine.stringMatching(/only letters, digits/)]);
    });
  }

  const withTheme = (theme) => (request) => request.flush(bytes({ ...harbor, theme }));
  for (const [respond, cause] of [
    [(request) => request.flush(null, { status: 404, statusText: 'Not Found' }), /status 404/],
    [(request) => request.error(new ProgressEvent('error')), /could not be reached/],
    [() => undefined, /took more than 30 ms/],
    [(request) => request.flush(bytes('<!doctype html>')), /not valid JSON/],
    [(request) => request.flush(bytes({ ...harbor, version: 2 })), /version is 2/],
    [(request) => request.flush(bytes({ ...harbor, logoUrl: ' java\nscript:alert(1)' })), /logoUrl is/],
    [(request) => request.flush(bytes({ ...harbor, features: { a: 'false' } })), /features\.a is "false"/],
    [withTheme({ primaryColor: 'url(x)' }), /theme\.primaryColor/],
    [withTheme({ fontFamily: 'a"; background: url(x)' }), /theme\.fontFamily/],
    [withTheme({ primaryColour: '#fff' }), /primaryColour is unknown/],
  ] as [(request) => void, RegExp][]) {
    it(`falls back and reports ${cause}`, async () => {
      const { http, service, ready } = start('https://harbor.example.com/', { timeout: 30 });
      respond(http.expectOne('/tenants/harbor.json'));
      await ready;
      expect([service.tenant().appName, service.error()!.message]).toEqual(['Default', jasmine.stringMatching(cause)]);
      expect(takeErrors()).toEqual([jasmine.stringMatching(/tenant "harbor".*\/tenants\/harbor\.json/)]);
    });
  }

  it('ignores a late answer for an earlier tenant', async () => {
    const { http, service } = start('https://example.com/');
    const loads = [service.load('slow'), service.load('fast')];
    http.expectOne('/tenants/fast.json').flush(bytes({ appName: 'Fast' }));
    await loads[1];
    http.expectOne('/tenants/slow.json').flush(bytes({ appName: 'Slow' }));
    await loads[0];
    expect(service.tenant().appName).toBe('Fast');
  });
});
