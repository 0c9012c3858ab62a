// What the commands need beyond the public client. The package does not export this.
export { coreOf } from './client/core-of.js'
export { DEFAULT_URL } from './client/settings.js'
export * from './codec/index.js'
export * from './connection/index.js'
export { describeValue } from './errors/index.js'
export type { Definition, FieldShape } from './sync/state/definition.js'
export { readRecord } from './sync/state/sync-record.js'
