export type * from './error-meta.js'
export * from './es-error.js'
export * from './expect-argument.js'
export * from './invalid.js'
