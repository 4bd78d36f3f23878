// For Node servers. It imports nothing of Angular, nor of the other entry points but types.
export type * from './src/options';
export { SqlRequestError } from './src/request-error';
export { SqlSource } from './src/sql-source';
export { type INodeRequest, type INodeResponse, nodeListener } from './src/node-listener';
