import { isJsonObject } from '@es-schema/schema'
import type { Target } from './pulled-index.js'

export function isMadeByUs({ mappings }: Pick<Target, 'mappings'>): boolean {
  return isJsonObject(mappings._meta) && 'es_schema' in mappings._meta
}
