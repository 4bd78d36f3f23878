// For Node servers. It imports nothing of Angular, and of the other entry points only `internal/schema` and types.
export type * from './src/options';
export { SqlRequestError } from './src/request-error';
export { SqlSource } from './src/sql-source';
export { type INodeRequest, type INodeResponse, nodeListener } from './src/node-listener';
