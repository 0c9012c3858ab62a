// All that a connect needs only when something differs. It is loaded on demand, to keep start-up quick.
export { reload } from '../rebuild/reload.js'
export { dropModels, pruneModels } from './drop.js'
export { blockedError, outlastBlock } from './outlast-block.js'
export { statusOf } from './status.js'
export { planModels, prepareModels, recoverModel, syncModels, verifyModels } from './sync-models.js'
