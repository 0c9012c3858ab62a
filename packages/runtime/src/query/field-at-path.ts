import { expectQueryable, expectString, invalid, unknownName } from '@es-schema/core'
import { allFields, fieldAt, type ResolvedField, type ResolvedModel } from '@es-schema/schema'

/** A kind of field that an argument takes. `needs` completes "This needs …". */
export interface FieldKind {
  readonly needs: string
  readonly has: (field: ResolvedField) => boolean
}

export const GROUPABLE: FieldKind = {
  needs: 'a field whose whole values are indexed, such as a String, Keyword, number or date',
  has: (field) => field.groupable,
}

export const COUNTABLE: FieldKind = { ...GROUPABLE, has: (field) => field.aggregatable }
export const COMPARABLE: FieldKind = { ...GROUPABLE, has: (field) => field.hasMinMax }

export const NUMERIC: FieldKind = {
  needs: 'an indexed Decimal, Int, Float or BigInt',
  has: ({ computable, traits }) => computable && traits.kind === 'number',
}

export const FULL_TEXT: FieldKind = {
  needs: 'a full-text field: a String or a Text',
  has: (field) => field.textPath !== undefined,
}

export function outsideLists({ needs, has }: FieldKind): FieldKind {
  return {
    needs: `${needs}, outside any list of objects`,
    has: (field) => has(field) && field.nestedPath === undefined,
  }
}

/** The field at a dotted path such as `author.name`, if it is of that kind. */
export function expectFieldAt(
  model: ResolvedModel,
  input: unknown,
  path: string,
  kind: FieldKind,
): ResolvedField {
  const name = expectString(input, path)
  const field = fieldAt(model, name)
  if (field) expectQueryable(field)
  if (field && kind.has(field)) return field
  const fitting = allFields(model)
    .filter(kind.has)
    .map((each) => each.path)
  if (!field) throw unknownName(path, name, `field of ${model.name}`, fitting)
  throw invalid(
    path,
    `This needs ${kind.needs}, which ${model.name}.${name} (${field.type.name}) is not.`,
    fitting.find((each) => each.startsWith(`${name}.`)),
  )
}
