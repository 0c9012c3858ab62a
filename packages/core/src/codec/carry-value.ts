import { parseIso, type ResolvedField } from '@es-schema/schema'

/**
 * A value of one field as the other field's type has it, where that loses nothing: 5 and "5", but
 * not "05". Undefined if there is no such value. Whether it is in range is for the codec to say.
 *
 * With `keepsSpelling`, text must come back letter for letter, so "5.0" is not 5.
 */
export function carryValue(
  value: unknown,
  from: ResolvedField,
  to: ResolvedField,
  keepsSpelling: boolean,
): unknown {
  if (from.enum && to.enum) return enumValueIn(to, from, value)
  if (from.traits.kind === to.traits.kind && to.traits.kind !== 'number') return value
  const text = textOf(from, value)
  const carried = parse(to, text)
  if (carried === undefined) return undefined
  const isSpelled = keepsSpelling && from.traits.kind !== 'number'
  if (to.traits.kind === 'number' && !isSpelled)
    return withoutZeros(textOf(to, carried)) === withoutZeros(text) ? carried : undefined
  return !isSpelled || textOf(to, carried) === text ? carried : undefined
}

/** As a sync moves enum values: by name, or else by a stored name that a renamed value has kept. */
function enumValueIn(to: ResolvedField, from: ResolvedField, name: unknown): unknown {
  const [values = [], others = []] = [to.enum?.values, from.enum?.values]
  if (values.some((value) => value.name === name)) return name
  const storedName = textOf(from, name)
  const renamed = values.find((value) => value.storedName === storedName)?.name
  return others.some((value) => value.name === renamed) ? undefined : renamed
}

function textOf(field: ResolvedField, value: unknown): string {
  if (value instanceof Date) return value.toISOString()
  return field.enum?.values.find(({ name }) => name === value)?.storedName ?? String(value)
}

function parse(field: ResolvedField, text: string): unknown {
  if (field.enum) return field.enum.values.find(({ storedName }) => storedName === text)?.name
  switch (field.traits.jsType) {
    case 'string':
    case 'decimalString':
      return text
    case 'number': {
      const isValid = field.traits.number === 'whole' ? Number.isSafeInteger : Number.isFinite
      return isValid(Number(text)) ? Number(text) : undefined
    }
    case 'bigint':
      return /^-?\d+$/.test(withoutZeros(text)) ? BigInt(withoutZeros(text)) : undefined
    case 'boolean':
      return text === 'true' || text === 'false' ? text === 'true' : undefined
    case 'Date': {
      const time = parseIso(text)
      return time === undefined ? undefined : new Date(time)
    }
    case 'Uint8Array':
    case 'object':
      return undefined
  }
}

/** Without the zeros at the end of a fraction. */
function withoutZeros(number: string): string {
  return /^-?\d+\.\d+$/.test(number) ? number.replace(/\.?0+$/, '') : number
}
