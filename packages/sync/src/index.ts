// Each folder imports only those above it:
//
//   job       the context of one sync: its settings, requests, events and restarts
//   state     what a model wants, what the server has, and the record in `_meta`
//   plan      how the two differ, and what to do about it; pure. `connect` is what a connect may do
//   fit       how a model can be used on an index with another definition; pure, and beside `plan`
//   scripts   the Painless that checks and converts rows
//   lock      the lock that keeps two syncs from running at once
//   requests  single calls to the server, with their responses checked
//   claim     owning an index through an alias, and cleaning up after an attempt
//   rebuild   copying an index under traffic, and swapping the copy in
//   apply     the whole operations: push, reload, drop, prune and status
//
// The files beside this one are the client's side, and load `apply` only when there is work to do.
export { plainView, type IndexView, type SeriesIndex } from './index-view.js'
export type * from './public-types.js'
export { SchemaSync } from './schema-sync.js'
export type { Definition, FieldShape } from './state/definition.js'
export { readRecord } from './state/sync-record.js'
export { isFence } from './state/work-alias.js'
export type { ViewKeeper } from './view-keeper.js'
export { livePipeline } from './state/pipeline-record.js'
