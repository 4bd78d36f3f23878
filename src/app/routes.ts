import { Routes } from '@angular/router';
import { SECTIONS } from './pages';

export const ROUTES: Routes = [
  ...SECTIONS.flatMap(({ pages }) => pages).map((page) => ({
    path: page.path,
    pathMatch: 'full' as const,
    loadComponent: page.load,
    canDeactivate: [(shown?: { canLeave?(): Promise<boolean> }) => shown?.canLeave?.() ?? true],
    data: { page },
  })),
  ...['manual', 'manual/:name'].map((path) => ({ path, loadComponent: () => import('./manual/manual.page') })),
  { path: '**', redirectTo: '' },
];
