import type { Stored } from '@es-schema/core'
import type { EnumType } from '@es-schema/schema'
import type { Warn } from '../pulled-index.js'
import { enumValueName, firstFree } from './names.js'
import { singleValues } from './try-field.js'

/** A field with more unknown values than this is no enum any more. */
const MAX_NEW_VALUES = 50

/** The enum, with the values that rows hold and it lacks. */
export function widenEnum(
  type: EnumType,
  stored: readonly (Stored | undefined)[],
  warn: Warn,
): EnumType {
  const unknown = new Set(
    singleValues(stored).flatMap((value) => (typeof value === 'object' ? [] : String(value))),
  )
  for (const { storedName } of type.values) unknown.delete(storedName)
  const isBlank = (value: string) => value.trim() === ''
  if (unknown.size === 0 || unknown.size > MAX_NEW_VALUES || [...unknown].some(isBlank)) return type

  const values = [...type.values]
  for (const storedName of [...unknown].sort()) {
    const name = firstFree([enumValueName(storedName)], (free) =>
      values.every((value) => value.name !== free),
    )
    values.push({ name, storedName })
    warn(`${type.name} gets the value ${name}, which rows hold.`)
  }
  return { ...type, values }
}
