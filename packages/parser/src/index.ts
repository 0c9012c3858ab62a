export type { Diagnostic } from './diagnostics/diagnostic.js'
export { renderDiagnostic } from './diagnostics/render-diagnostic.js'
export { findSchema } from './files/find-schema.js'
export { loadSchema, type LoadedSchema } from './files/load-schema.js'
export { readSchemaFile, type SchemaFile } from './files/read-schema-file.js'
export { SchemaFileError } from './files/schema-file-error.js'
export * from './files/text-encoding.js'
export {
  parsePartially,
  parseSchema,
  type PartialParseResult,
  type ParseResult,
} from './parse-schema.js'
export { isName } from './syntax/is-name.js'
export { parseSyntax } from './syntax/parse-syntax.js'
export type * from './syntax/source-file.js'
export * from './syntax/syntax-tree.js'
export { formatSchema } from './format/format-schema.js'
export { printSchema } from './print/print-schema.js'

// What an editor needs in order to explain and complete a schema.
export { defaultStoredName } from './build/build-field.js'
export type {
  ParsedSchema,
  ParsedField,
  ParsedFieldSet,
  ParsedModel,
  Reference,
} from './build/parsed-schema.js'
export { DEFAULT_FUNCTIONS, defaultFunctionsFor } from './build/read-default.js'
export { attributeNeeds, conflictingAttribute, mappedType } from './rules/attribute-fit.js'
export { fieldSets, roleOf } from './rules/rule.js'
export { FEED_ATTRIBUTES, fedFieldSets } from './rules/source-rules.js'
export { CLOSERS, isCloser, type Token } from './syntax/token.js'
export * from './vocabulary/attributes.js'
export { ANALYSIS_KEYS, ANALYSIS_TYPES, BUILT_IN_ANALYSIS } from './vocabulary/built-in-analysis.js'
export { CONFIG_KEYS, NAMINGS } from './vocabulary/config-keys.js'
export {
  INDEX_SETTINGS,
  MAPPING_PARAMETERS,
  MAPPING_TYPES,
  ROOT_PARAMETERS,
} from './vocabulary/mapping-parameters.js'
export { describedKeys } from './vocabulary/described-keys.js'
export { PROCESSORS } from './vocabulary/pipeline-words.js'
