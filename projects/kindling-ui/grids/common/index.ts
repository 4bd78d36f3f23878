export { COMMON_DIRECTIVES, GridCommonModule } from './src/common-directives';
export { COMMON_FEATURES } from './src/common-features';
