export {
  type IInteractionConfig,
  IgxCellInteractionDirective,
  IgxRowInteractionDirective,
} from './src/interaction.directives';
