import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideIgxTenant, provideIgxTheme } from 'kindling-ui/theme';
import { AppComponent } from './app/app.component';
import { ROUTES } from './app/routes';

void bootstrapApplication(AppComponent, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(ROUTES),
    provideIgxTheme(),
    provideIgxTenant({
      resolve: (url) => url.searchParams.get('tenant'),
      defaultTenant: {
        tenantId: 'kindling',
        appName: 'Kindling UI',
        logoUrl: 'tenants/kindling.svg',
        texts: { welcome: 'This is the default tenant.' },
      },
    }),
  ],
});
