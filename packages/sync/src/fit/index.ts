export { misfitWarning } from './misfits.js'
export { viewOf } from './view-of.js'
