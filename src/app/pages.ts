import { Route } from '@angular/router';

export interface Page {
  readonly path: string;
  readonly name: string;
  readonly summary: string;
  readonly load: Route['loadComponent'];
}

export const SECTIONS: readonly { readonly name: string; readonly pages: readonly Page[] }[] = [
  {
    name: 'Grids',
    pages: [
      {
        path: '',
        name: 'Grid',
        summary:
          '200,000 real flights, sorted, grouped and filtered in your browser. Click a header, or drag the scrollbar.',
        load: () => import('./pages/grid.page'),
      },
      {
        path: 'grid-columns',
        name: 'Columns and filters',
        summary: 'Resize, move, pin and filter columns; select rows, ranges and columns; search.',
        load: () => import('./pages/grid-columns.page'),
      },
      {
        path: 'column-defs',
        name: 'Columns as data',
        summary: 'Each switch binds a new array of definitions. Your widths, order, sort and filters stay.',
        load: () => import('./pages/column-defs.page'),
      },
      {
        path: 'advanced-filter',
        name: 'Advanced filter',
        summary: 'Nested conditions, a filter panel outside the grid, and merged cells.',
        load: () => import('./pages/advanced-filter.page'),
      },
      {
        path: 'grid-groups',
        name: 'Groups and details',
        summary: 'Drag a header to the bar to group by it. Expand a row for more.',
        load: () => import('./pages/grid-groups.page'),
      },
      {
        path: 'grid-layout',
        name: 'Multi-row layout',
        summary: 'Lay a record out over several lines, and copy the result.',
        load: () => import('./pages/grid-layout.page'),
      },
      {
        path: 'order-entry',
        name: 'Order entry',
        summary: 'An invoice in PostgreSQL. Its header and lines are saved in one transaction. Try it in two tabs.',
        load: () => import('./pages/order-entry.page'),
      },
      {
        path: 'spreadsheet',
        name: 'Spreadsheet keys',
        summary:
          'Typing, validation, undo and a commit that can be retried. Its server is a pretence, and stores nothing.',
        load: () => import('./pages/spreadsheet.page'),
      },
      {
        path: 'row-drag',
        name: 'Row dragging',
        summary: 'Drag orders into a sequence, onto the van, or to the bin.',
        load: () => import('./pages/row-drag.page'),
      },
      {
        path: 'tree-grid',
        name: 'Tree grid',
        summary: 'The packages and classes of a library, with cascading selection.',
        load: () => import('./pages/tree-grid.page'),
      },
      {
        path: 'tree-groups',
        name: 'Tree groups',
        summary: 'Flat records as a tree of groups. Drag a header to the bar.',
        load: () => import('./pages/tree-groups.page'),
      },
      {
        path: 'hierarchical-grid',
        name: 'Hierarchical grid',
        summary: 'Regions, their countries, and each country by year.',
        load: () => import('./pages/hierarchical-grid.page'),
      },
      {
        path: 'import-export',
        name: 'Import and export',
        summary: 'Drop a CSV file or a workbook, paste from a spreadsheet, export to Excel, and save the view.',
        load: () => import('./pages/import-export.page'),
      },
      {
        path: 'remote-data',
        name: 'Remote data',
        summary:
          'The orders are in PostgreSQL, which sorts, groups and sums them. A save merges with what others have changed.',
        load: () => import('./pages/remote-data.page'),
      },
    ],
  },
  {
    name: 'Data',
    pages: [
      {
        path: 'paginator',
        name: 'Paginator',
        summary: 'It pages a grid, or anything else.',
        load: () => import('./pages/paginator.page'),
      },
      {
        path: 'action-strip',
        name: 'Action strip',
        summary: 'Actions that show over a row or a card.',
        load: () => import('./pages/action-strip.page'),
      },
      {
        path: 'list',
        name: 'List',
        summary: 'Rows with keyboard navigation and swipe actions.',
        load: () => import('./pages/list.page'),
      },
      {
        path: 'tree',
        name: 'Tree',
        summary: 'Drag a file, or move it with Alt and the arrow keys.',
        load: () => import('./pages/tree.page'),
      },
      {
        path: 'for-of',
        name: 'Virtual repeater',
        summary: 'igxFor renders only what is in view.',
        load: () => import('./pages/for-of.page'),
      },
      {
        path: 'query-builder',
        name: 'Query builder',
        summary: 'Conditions in And and Or groups, with sub-queries.',
        load: () => import('./pages/query-builder.page'),
      },
      {
        path: 'drag-drop',
        name: 'Drag and drop',
        summary: 'Drag a task to another stage.',
        load: () => import('./pages/drag-drop.page'),
      },
      {
        path: 'transactions',
        name: 'Transactions',
        summary: 'Changes wait, with undo and redo, until you commit them.',
        load: () => import('./pages/transactions.page'),
      },
    ],
  },
  {
    name: 'Theming',
    pages: [
      {
        path: 'theme-builder',
        name: 'Theme builder',
        summary: 'Pick two colours, and take the result with you.',
        load: () => import('./pages/theme-builder.page'),
      },
      {
        path: 'white-label',
        name: 'White label',
        summary: 'One build, and a JSON file for each brand.',
        load: () => import('./pages/white-label.page'),
      },
    ],
  },
  {
    name: 'Forms',
    pages: [
      {
        path: 'buttons',
        name: 'Buttons',
        summary: 'Buttons, icon buttons and the ripple.',
        load: () => import('./pages/buttons.page'),
      },
      {
        path: 'button-group',
        name: 'Button group',
        summary: 'Buttons that stay pressed.',
        load: () => import('./pages/button-group.page'),
      },
      {
        path: 'input-group',
        name: 'Input group',
        summary: 'A native input with its label and hints.',
        load: () => import('./pages/input-group.page'),
      },
      {
        path: 'mask',
        name: 'Masked input',
        summary: 'Type, paste or drop: the pattern holds.',
        load: () => import('./pages/mask.page'),
      },
      { path: 'select', name: 'Select', summary: 'One value from a list.', load: () => import('./pages/select.page') },
      { path: 'checkbox', name: 'Checkbox', summary: 'Yes, no, or some.', load: () => import('./pages/checkbox.page') },
      { path: 'switch', name: 'Switch', summary: 'On or off.', load: () => import('./pages/switch.page') },
      {
        path: 'radio',
        name: 'Radio buttons',
        summary: 'One choice out of a few.',
        load: () => import('./pages/radio.page'),
      },
      {
        path: 'slider',
        name: 'Slider',
        summary: 'A number or a range on a track.',
        load: () => import('./pages/slider.page'),
      },
      {
        path: 'combo',
        name: 'Combos',
        summary: 'Search a long list for one value or several, or complete any text.',
        load: () => import('./pages/combo.page'),
      },
      {
        path: 'calendar',
        name: 'Calendar',
        summary: 'A day, a range or a month, in any locale.',
        load: () => import('./pages/calendar.page'),
      },
      {
        path: 'pickers',
        name: 'Date and time pickers',
        summary: 'Type a date or a time, or choose it.',
        load: () => import('./pages/pickers.page'),
      },
      {
        path: 'chips',
        name: 'Chips',
        summary: 'Small choices to select or remove.',
        load: () => import('./pages/chips.page'),
      },
    ],
  },
  {
    name: 'Pop-ups',
    pages: [
      {
        path: 'drop-down',
        name: 'Drop-down',
        summary: 'A list for any anchor. Type to jump to an item.',
        load: () => import('./pages/drop-down.page'),
      },
      {
        path: 'toggle',
        name: 'Toggle',
        summary: 'Any element as a pop-up.',
        load: () => import('./pages/toggle.page'),
      },
      {
        path: 'tooltip',
        name: 'Tooltip',
        summary: 'A hint on hover or focus.',
        load: () => import('./pages/tooltip.page'),
      },
      {
        path: 'dialog',
        name: 'Dialog',
        summary: 'A modal question or form.',
        load: () => import('./pages/dialog.page'),
      },
      {
        path: 'messages',
        name: 'Snackbar and toast',
        summary: 'Brief messages.',
        load: () => import('./pages/messages.page'),
      },
    ],
  },
  {
    name: 'Layout',
    pages: [
      {
        path: 'app-frame',
        name: 'App frame',
        summary: 'A navbar, a banner and a drawer, and the bottom navigation of a phone.',
        load: () => import('./pages/app-frame.page'),
      },
      {
        path: 'card',
        name: 'Card',
        summary: 'Cards, laid out by igxLayout and igxFlex.',
        load: () => import('./pages/card.page'),
      },
      {
        path: 'accordion',
        name: 'Accordion',
        summary: 'Expansion panels, with text that igxTextHighlight searches.',
        load: () => import('./pages/accordion.page'),
      },
      {
        path: 'stepper',
        name: 'Stepper',
        summary: 'A form in steps, which cannot be passed until they are valid.',
        load: () => import('./pages/stepper.page'),
      },
      {
        path: 'splitter',
        name: 'Splitter',
        summary: 'Panes that the user resizes and collapses.',
        load: () => import('./pages/splitter.page'),
      },
    ],
  },
  {
    name: 'Display',
    pages: [
      { path: 'tabs', name: 'Tabs', summary: 'One panel at a time.', load: () => import('./pages/tabs.page') },
      { path: 'icon', name: 'Icon', summary: 'Icon fonts and your own SVGs.', load: () => import('./pages/icon.page') },
      {
        path: 'avatar',
        name: 'Avatar',
        summary: 'A picture, an icon or initials.',
        load: () => import('./pages/avatar.page'),
      },
      { path: 'badge', name: 'Badge', summary: 'A count or a state.', load: () => import('./pages/badge.page') },
      {
        path: 'progress',
        name: 'Progress',
        summary: 'Linear and circular bars.',
        load: () => import('./pages/progress.page'),
      },
    ],
  },
];
