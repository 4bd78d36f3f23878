// The pictures of menus, toolbars and action strips. In the kernel, they would be in every grid's first download.

export const PLACE_GLYPHS = {
  hide: { path: 'M3 12s3-6 9-6 9 6 9 6-3 6-9 6-9-6-9-6m2 8L19 4' },
  columns: { path: 'M4 5h16v14H4zm5.3 0v14m5.4-14v14' },
  pin: { path: 'M9 4h6v6l3 4H6l3-4zm3 10v7' },
  unpin: { path: 'M9 4h6v6l3 4H6l3-4zm3 10v7M4 3l16 17' },
};

export const COMMAND_GLYPHS = {
  download: { path: 'M12 4v11m-4-4 4 4 4-4M5 20h14' },
  edit: { path: 'M4 20h4L19 9l-4-4L4 16zm9-13 4 4' },
  addChild: { path: 'M5 4v9a2 2 0 0 0 2 2h2m4 0h8m-4-4v8' },
};
