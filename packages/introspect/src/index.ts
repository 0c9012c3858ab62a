// Writes a schema for indexes that already exist, in three steps:
//   loadBaseSchema    reads the schema to add to, or makes an empty one
//   inspectIndexes    reads the mappings, the settings and a sample of the rows from the server
//   inferSchemaFiles  works out the models and the new text of each file, with no I/O
// Nothing here writes to disk: the caller saves or prints the files.
export { loadBaseSchema, type BaseSchema, type BaseSchemaOptions } from './files/base-schema.js'
export { withBlocks } from './files/edit-files.js'
export { inferSchemaFiles, type PulledModel, type PulledSchema } from './infer-schema-files.js'
export {
  blockName,
  BlockNames,
  enumValueName,
  fieldName,
  firstFree,
  pluralOf,
} from './infer/names.js'
export {
  inspectIndexes,
  type InspectedIndexes,
  type InspectOptions,
} from './inspect/inspect-indexes.js'
export { IntrospectError } from './introspect-error.js'
export type { PulledIndex, SampleGap } from './pulled-index.js'
