import { closestName } from '@es-schema/schema'
import { INDEX_SETTINGS, MAPPING_PARAMETERS, ROOT_PARAMETERS } from './mapping-parameters.js'

const KNOWN = new Set([...MAPPING_PARAMETERS.values(), ROOT_PARAMETERS, INDEX_SETTINGS].flat())

/** Whether a key of a mapping or of settings is unknown, yet very like a known one. */
export function isMisspelt(key: string): boolean {
  return !KNOWN.has(key) && closestName(key, KNOWN) !== undefined
}
