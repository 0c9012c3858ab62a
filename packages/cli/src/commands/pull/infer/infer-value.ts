import type { Stored } from '@es-schema/core'
import { attributeNeeds } from '@es-schema/parser'
import type { Arity, Field, FieldType, JsonObject, ResolvedField } from '@es-schema/schema'
import { describeMapping } from './describe-mapping.js'
import { asWritten, isEchoOf } from './echo.js'
import { without } from './mapping-tree.js'
import { readsAll, resolveAlone, showsList, singleValues, type Surroundings } from './try-field.js'
import { isWholeType, scalar, stillApplies, typeChoices } from './type-choices.js'

/** One mapped field, with all that is known of it. */
export interface Finding {
  readonly name: string
  readonly storedName: string
  readonly mapping: JsonObject
  /** What each row, or each object around the field, holds. */
  readonly values: readonly (Stored | undefined)[]
  readonly earlier: ResolvedField | undefined
}

/** The first declaration that gives the server's mapping and reads every stored value. */
export function inferValue(finding: Finding, surroundings: Surroundings): Field {
  const { mapping, earlier } = finding
  const fits = (field: Field) => holds(field, finding, surroundings)
  if (earlier && isDeclaredAs(earlier, mapping) && fits(earlier.declared)) return earlier.declared

  const kept =
    earlier && (surroundings.isKey || stillApplies(earlier, mapping)) ? [earlier.type] : []
  const choices = typeChoices(mapping)
  for (const type of [...kept, ...choices.map(scalar)]) {
    const field = aritiesOf(type, finding, surroundings)
      .map((arity) => declare(type, arity, finding, surroundings))
      .find(fits)
    if (!field) continue
    return type.name === 'Float' && isWholeType(mapping)
      ? withDoc(field, 'Rows hold fractions, but filters and sorting see only the whole part.')
      : field
  }
  const json = declare(scalar('Json'), 'optional', finding, surroundings)
  return choices[0] ? withDoc(json, `Some rows hold a value that is no ${choices[0]}.`) : json
}

export function withDoc<T extends { readonly doc?: string }>(item: T, doc: string): T {
  return item.doc?.includes(doc) ? item : { ...item, doc: item.doc ? `${item.doc}\n${doc}` : doc }
}

/** The fields that other writers add inside a `Json` do not change what it is. */
export function isDeclaredAs(earlier: ResolvedField, echo: JsonObject): boolean {
  if (earlier.embedded) return false
  return isEchoOf(
    earlier.mapping,
    'properties' in earlier.mapping ? echo : without(echo, 'properties'),
  )
}

function aritiesOf(type: FieldType, finding: Finding, surroundings: Surroundings): Arity[] {
  const earlier = finding.earlier?.arity
  const trial = resolveAlone(
    { name: 'trial', storedName: 'trial', type, arity: 'list' },
    surroundings,
  )
  const seen = showsList(trial, finding.values) ? 'list' : 'optional'
  return earlier ? [earlier, seen] : [seen]
}

function declare(
  type: FieldType,
  arity: Arity,
  finding: Finding,
  surroundings: Surroundings,
): Field {
  const { name, storedName, mapping, earlier } = finding
  const field = describeMapping({ name, storedName, type, arity }, asWritten(mapping), surroundings)
  return earlier ? { ...field, ...usersOwn(earlier.declared, field, surroundings) } : field
}

/** What no mapping shows, as far as it fits the field as it is now. */
export function usersOwn(earlier: Field, field: Field, { isKey }: Surroundings): Partial<Field> {
  const { doc, renamedFrom, boost, updatedAt, searchOnly } = earlier
  const fits = (name: string) => !attributeNeeds(name, field, { inModel: true, isKey })
  const isStringNow = [earlier, field].every(({ type }) =>
    /^(String|Keyword|Text)$/.test(type.name),
  )
  const takesDefault =
    (isStringNow || earlier.type.name === field.type.name) &&
    (earlier.arity === 'list') === (field.arity === 'list')
  return {
    ...(doc !== undefined && { doc }),
    ...(renamedFrom !== undefined && { renamedFrom }),
    ...(boost !== undefined && fits('boost') && { boost }),
    ...(updatedAt && fits('updatedAt') && { updatedAt }),
    ...(searchOnly && fits('searchOnly') && { searchOnly }),
    ...(earlier.default && takesDefault && { default: earlier.default }),
  }
}

function holds(field: Field, { mapping, values }: Finding, surroundings: Surroundings): boolean {
  if (field.searchOnly) return true
  // A `Float` would read these, but round them.
  const isRounded = (value: Stored) => Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER
  const numbers = singleValues(values).filter((value) => typeof value !== 'object')
  if (field.type.name === 'Float' && isWholeType(mapping) && numbers.some(isRounded)) return false
  // The client takes a key that a row lacks from its `_id`.
  const read = surroundings.isKey ? values.filter((value) => value !== undefined) : values
  return readsAll(field, read, surroundings)
}
