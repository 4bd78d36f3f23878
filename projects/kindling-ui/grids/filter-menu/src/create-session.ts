// This file and what it imports are loaded on demand.
import { Injector, Type } from '@angular/core';
import { ColumnCommandsComponent } from './column-commands.component';
import { FilterFormComponent } from './filter-form.component';
import { FilterSession } from './filter-session';
import { FILTER_PIECE } from './piece-context';

export function createSession(subject: Omit<FilterSession, 'show'>): FilterSession {
  const session: FilterSession = {
    ...subject,
    show: (view, container) => {
      const component: Type<unknown> = typeof view() === 'string' ? FilterFormComponent : ColumnCommandsComponent;
      const providers = [{ provide: FILTER_PIECE, useValue: { session, view } }];
      container.createComponent(component, { injector: Injector.create({ parent: container.injector, providers }) });
    },
  };
  return session;
}
