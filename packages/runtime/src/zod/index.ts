export type { ModelSchemas, ObjectSchema, ZodSchemas } from './public-types.js'
export { zodSchemas } from './zod-schemas.js'
