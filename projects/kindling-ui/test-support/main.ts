import '@angular/compiler';
import { getTestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { configure } from '@testing-library/dom';
import { failOnConsoleOutput } from './console';

getTestBed().initTestEnvironment(BrowserTestingModule, platformBrowserTesting(), {
  errorOnUnknownElements: true,
  errorOnUnknownProperties: true,
});
failOnConsoleOutput();
// zone.js sends `rejectionhandled` for a promise that was handled in time, which Jasmine takes for a failure.
delete (globalThis as any).Zone?.__zone_symbol__rejectionHandledHandler;
configure({
  // Enough on a busy machine, where one frame can take longer than the default second.
  asyncUtilTimeout: 20_000,
  // Without the dump of the whole page.
  getElementError: (message) => new Error(message?.split('\n')[0]),
});

// The theme lives on <html> and in storage, which outlast a test, as does the page's scroll position.
beforeEach(() => {
  const root = document.documentElement;
  root.getAttributeNames().forEach((name) => root.removeAttribute(name));
  localStorage.clear();
  scrollTo(0, 0);
});

// Under zone.js, `settle` waits only a fixed time, which the first download of a part may exceed.
beforeAll(() =>
  Promise.all([
    import('../grids/strip/src/strip-holder.component'),
    import('../grids/paste/src/paste-contents'),
    import('../grids/grouping/src/group-chips.component'),
    import('../grids/grouping/src/group-row.component'),
    import('../grids/grouping/src/patch-groups'),
    import('../grids/advanced-filter/src/advanced-dialog.component'),
    import('../grids/filter-row/src/filter-row.component'),
    import('../grids/filter-menu/src/create-session'),
    import('../grids/filter-menu/src/filter-menu.component'),
    import('../grids/sheet/src/sheet-commands'),
    import('../grids/printing/src/printout'),
    import('../grids/editing/src/editing-view.component'),
    import('../grids/range-drag/src/range-drag'),
    import('kindling-ui/internal/date-input'),
    import('../internal/date-input/src/calendar-popup.component'),
    import('../grids/header-drag/src/header-drag.component'),
    import('../grids/merging/src/cell-merger'),
    import('kindling-ui/grids/copy'),
    import('kindling-ui/grids/drag-handles'),
    import('../grids/saving/src/batch-saver'),
    import('../grids/grid/src/remote/sourced-rows'),
    import('../grids/tree-grid/src/sourced-tree'),
  ]),
);
