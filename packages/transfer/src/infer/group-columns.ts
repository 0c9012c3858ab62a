import { MAX_DEGREES } from '@es-schema/schema'
import { looseName, pointPart } from '../import/rows/match-field.js'
import type { FieldShape } from './field-shape.js'
import type { FileProfile } from './file-profile.js'

const DOTTED = /^([a-z]\w*)\.([a-z]\w*)$/i

/**
 * Joins columns that are parts of one value: `author.name` and `author.age` into an embedded object,
 * and a latitude and a longitude into a point. It joins only what import will match with no option.
 */
export function groupColumns(columns: readonly FieldShape[], profile: FileProfile): FieldShape[] {
  const looseNames = columns.map(({ column }) => looseName(column))
  const isPlain = new Set(looseNames).size === looseNames.length
  const prefixOf = ({ column, attributes }: FieldShape) =>
    attributes ? undefined : DOTTED.exec(column)?.[1]
  const fields = columns.flatMap((field): FieldShape[] => {
    const column = prefixOf(field)
    const group = columns.filter((other) => prefixOf(other) === column)
    if (!isPlain || !column || group.length < 2 || looseNames.includes(looseName(column)))
      return [field]
    if (field !== group[0]) return []
    const parts = group.map((part) => ({ ...part, column: part.column.slice(column.length + 1) }))
    const point = parts.length === 2 ? pointOf(parts, `${column}.`, profile) : undefined
    return [{ column, ...(point ?? { arity: 'required', fields: parts }) }]
  })

  const parts = fields.filter(({ column, isAdded }) => !isAdded && pointPart(column))
  const hasOther = fields.some(({ type }) => type === 'GeoPoint')
  const point = parts.length === 2 && !hasOther && !profile.isStored && pointOf(parts, '', profile)
  if (!point) return fields
  const comments = [`From the columns ${parts.map(({ column }) => column).join(' and ')}.`]
  return fields.flatMap((field) =>
    field === parts[0]
      ? [{ ...point, column: 'location', isAdded: true, comments }]
      : field === parts[1]
        ? []
        : [field],
  )
}

function pointOf(parts: readonly FieldShape[], prefix: string, { columns }: FileProfile) {
  const [lat, lon] = (['lat', 'lon'] as const).map((name) => {
    const part = parts.find(({ column }) => pointPart(column) === name)
    if (!part || part.attributes || part.arity === 'list') return undefined
    if (part.type !== 'Float' && part.type !== 'Int') return undefined
    const { numbers: typed, text } = columns.get(prefix + part.column) ?? {}
    const numbers = typed ?? text?.numbers.get('point') ?? text?.numbers.get('comma')
    const fits = numbers && Math.max(-numbers.min, numbers.max) <= MAX_DEGREES[name]
    return fits ? { count: numbers.count, arity: part.arity } : undefined
  })
  return lat && lat.count === lon?.count
    ? ({ type: 'GeoPoint', arity: lat.arity } as const)
    : undefined
}
