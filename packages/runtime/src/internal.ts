// What the commands and the feed need beyond the public client. The package does not export this.
export { coreOf, isScoped } from './client/core-of.js'
export type { ModelContext } from './execute/model-context.js'
export { scanVersions, type VersionedKey } from './execute/scan/scan-versions.js'
export { RowBatches } from './execute/write/row-batches.js'
export { ROW_ORIGIN } from './execute/write/row-origin.js'
export { writeRows, type RowWrite } from './execute/write/write-rows.js'
export { NO_FIELDS } from './query/stored-row.js'
