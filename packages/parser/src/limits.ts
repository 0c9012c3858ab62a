export const MAX_SCHEMA_BYTES = 10 * 1024 * 1024
/** How deep brackets may nest in a value, and embedded types in each other. */
export const MAX_NESTING = 64
export const MAX_DIAGNOSTICS = 500
/** Embedded types multiply: a few short blocks can describe billions of fields. */
export const MAX_FIELDS = 1_000_000
