export type * from './public-types.js'
export { zodSchemas } from './zod-schemas.js'
export type * from './params/params-types.js'
