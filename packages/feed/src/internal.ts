// What the commands need beyond `es-schema/feed`. The package does not export this.
export { feedOf } from './create-feed.js'
export { describeFailure } from './fed-model.js'
export * from './survey/index.js'
