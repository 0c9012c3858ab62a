export { ClientGenerator, type GenerateResult } from './client-generator.js'
export { GenerateError } from './generate-error.js'
export { starterConfig } from './project/starter-config.js'
