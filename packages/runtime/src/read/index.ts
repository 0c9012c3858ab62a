import type { Inspector, ModelMethod } from '../client/model-context.js'

export const READ_METHODS: Record<string, ModelMethod> = {}
export const READ_INSPECTORS: Record<string, Inspector> = {}
