export type * from './public-types.js'
export { SchemaSync } from './schema-sync.js'
export type { Definition, FieldShape } from './state/definition.js'
export { readRecord } from './state/sync-record.js'
