export type * from './public-types.js'
export { SchemaSync, type IndexKind } from './schema-sync.js'
