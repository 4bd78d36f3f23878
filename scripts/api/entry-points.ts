/** Whether apps import from an entry point, such as `grids/grid`. The grids' features reach them through `grids/core`. */
export function isPublicEntryPoint(name: string): boolean {
  return !/^(internal|grids\/(?!(core|(.+-)?grid)$))/.test(name);
}
