export { COMMON_DIRECTIVES, GridCommonModule } from './src/common-directives';
export { COMMON_FEATURES } from './src/common-features';
export { reportMissingImports } from './src/missing-imports';
