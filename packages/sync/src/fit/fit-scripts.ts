import { allFields, fieldSetOf, ownField, type ResolvedField } from '@es-schema/schema'
import { scriptOf, unusable } from './fit-field.js'
import { fitValues } from './fit-values.js'

/** The same script gives other values once a field that it reads is stored in another way. */
export function withFittingScripts(fields: readonly ResolvedField[]): readonly ResolvedField[] {
  if (!fields.some(({ origin }) => origin === 'script')) return fields
  const changed = allFields(fieldSetOf('', fields)).filter(
    ({ drift, storedPath }) =>
      drift &&
      (!drift.stored ||
        storedPath !== drift.own.storedPath ||
        fitValues(drift.own, drift.stored).compares !== 'alike'),
  )
  return fields.map((field) => {
    if (field.origin !== 'script' || field.drift?.reads === 'none') return field
    const names = scriptOf(field).split(/["']/)
    const read = changed.find(({ drift }) =>
      names.some((name) => `${name}.`.startsWith(`${drift?.own.storedPath}.`)),
    )
    const own = ownField(field)
    return read
      ? unusable(own, `is computed from \`${read.path}\`, which differs in the index`)
      : field
  })
}
