// Only code that loads on demand imports this, which keeps its strings out of the first download.
export { messagesOf } from './src/error-messages';
export * from './src/rejected';
