// What the commands need beyond the public client. The package does not export this.
export { coreOf } from './client/core-of.js'
export { ROW_ORIGIN } from './execute/write/row-origin.js'
