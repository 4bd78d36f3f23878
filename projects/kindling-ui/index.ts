export * from 'kindling-ui/core';
export * from 'kindling-ui/grids/core';
export * from 'kindling-ui/grids/grid';
