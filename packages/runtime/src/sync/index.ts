export type * from './public-types.js'
export { SchemaSync } from './schema-sync.js'
