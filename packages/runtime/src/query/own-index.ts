import { isOwnIndex as isOwn } from '@es-schema/schema'
import type { ModelContext } from '../execute/model-context.js'

export function isOwnIndex({ model, settings, index }: ModelContext): boolean {
  return isOwn({ model, prefix: settings.prefix, name: index })
}
