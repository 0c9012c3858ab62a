import { fieldName, firstFree } from '@es-schema/introspect'
import { looseName, type FieldShape } from '@es-schema/transfer'

export interface NamedField {
  readonly shape: FieldShape
  readonly name: string
  /** Set where the field needs `@map` to keep the column's name, or to be matched by it. */
  readonly storedName: string | undefined
  /** Whether import finds the field by the column's name. If not, it needs `--column`. */
  readonly isMatched: boolean
}

/** `keepsNames` stores every field under its column's name, as the index that was dumped did. */
export function nameFields(shapes: readonly FieldShape[], keepsNames: boolean): NamedField[] {
  const columns = shapes.filter(({ isAdded }) => !isAdded).map(({ column }) => column)
  const counts = new Map<string, number>()
  for (const column of [...columns, ...shapes.flatMap(partColumns)])
    counts.set(looseName(column), (counts.get(looseName(column)) ?? 0) + 1)
  const taken = new Set<string>()
  // A name must not be one by which another column would find the field.
  const isFree = (name: string, own?: string) =>
    !taken.has(name) &&
    (name === own ||
      (!columns.includes(name) &&
        (!counts.has(looseName(name)) || looseName(name) === looseName(own ?? ''))))

  return shapes.map((shape) => {
    const { column, isAdded } = shape
    const wanted = fieldName(column)
    const name = isAdded
      ? firstFree([column, fieldName(`row ${column}`)], (candidate) => isFree(candidate))
      : firstFree([wanted], (candidate) => isFree(candidate, column))
    taken.add(name)
    if (isAdded) return { shape, name, storedName: undefined, isMatched: true }
    const isShared = counts.get(looseName(column)) !== 1
    const isFound = name === column || (looseName(name) === looseName(column) && !isShared)
    const canStore = /^[^_.#\s][^.]*$/.test(column)
    const isMapped = canStore && (isShared || (keepsNames && name !== column) || !isFound)
    return {
      shape,
      name,
      storedName: isMapped ? column : undefined,
      isMatched: isFound || isMapped,
    }
  })
}

/** The dotted names that import also matches: `user.id` competes with a column `user_id`. */
function partColumns({ column, type, fields = [], arity }: FieldShape): string[] {
  const parts =
    type === 'GeoPoint'
      ? ['lat', 'latitude', 'lon', 'lng', 'longitude']
      : fields.flatMap((field) => [field.column, ...partColumns(field)])
  return arity === 'list' ? [] : parts.map((part) => `${column}.${part}`)
}
