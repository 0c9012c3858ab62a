// The entry to all code that changes indexes. Load it only with `import()`: a connect that finds
// nothing to do then never parses it, which keeps start-up quick.
export { reload } from './reload.js'
export { pruneModels } from './drop.js'
export { recoverModel } from './recover-model.js'
export {
  blockedError,
  liftUnlistedBlock,
  unlistedBlockError,
  waitForUnblock,
} from './wait-for-unblock.js'
export { withFurtherJobs } from './further-jobs.js'
export { repairModels } from './repair.js'
export { statusOf } from './status.js'
export { pipelinesFor } from './plan-pipelines.js'
export {
  dropSchema,
  planSchema,
  prepareForBuild,
  prepareSchema,
  syncSchema,
  verifySchema,
} from './sync-schema.js'
