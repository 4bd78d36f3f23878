export { editingView } from './src/editing-feature';
