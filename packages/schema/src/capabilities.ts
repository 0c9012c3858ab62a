import { OPERATORS, type FieldTypeInfo, type Operator } from './field-types.js'
import { isJsonObject, type JsonObject } from './json.js'
import { isExactType, isFullTextType, isKeywordType, isOff, mappingType } from './mapping-types.js'
import type { Field } from './schema.js'

/** What a query can do with a field. Types, run-time checks, hover and Studio all follow this. */
export interface Capabilities {
  readonly operators: readonly Operator[]
  /** `null` and `{ not: null }` work, even where there is no `equals`. */
  readonly nullFilter: boolean
  /** Where whole values are compared, sorted and grouped, and that field's own mapping. */
  readonly exact?: { readonly path: string; readonly mapping: JsonObject }
  /** Where full-text operators look by default. */
  readonly textPath?: string
  /** Names of the analysed sub-fields, for `{ subfield }`. */
  readonly textSubfields: readonly string[]
  /** Usable in `orderBy` and `distinct`. */
  readonly sortable: boolean
  /** Usable in facets, `groupBy` and aggregates. Unlike `sortable`, it holds for scalar lists. */
  readonly aggregatable: boolean
}

export const NO_CAPABILITIES: Capabilities = {
  operators: [],
  nullFilter: false,
  textSubfields: [],
  sortable: false,
  aggregatable: false,
}

/** `_id` can be compared, but neither sorted nor matched by prefix. */
export const UNSTORED_ID_CAPABILITIES: Capabilities = {
  ...NO_CAPABILITIES,
  operators: OPERATORS.equality,
  exact: { path: '_id', mapping: { type: 'keyword' } },
}

export function valueCapabilities(
  field: Field,
  type: FieldTypeInfo,
  path: string,
  declared: JsonObject,
): Capabilities {
  // An alias answers as its target does, but does not reach the target's sub-fields.
  const mapping = declared.type === 'alias' ? { type: mappingType(type.mapping) } : declared
  const self = { name: '', path, mapping }
  const subfields = subfieldsOf(mapping, path)
  const exact = isExactType(mappingType(mapping)) ? self : keywordOf(subfields)
  const isText = type.output === 'string' && field.type.kind === 'scalar'
  const texts = [self, ...subfields].filter(
    (part) => isText && isFullTextType(mappingType(part.mapping)) && !isOff(part.mapping, 'index'),
  )

  const comparable = exact !== undefined && !isOff(exact.mapping, 'index') ? type.operators : []
  const operators: Operator[] = [
    ...(field.arity === 'list' && comparable.includes('equals')
      ? OPERATORS.scalarList
      : comparable),
    ...(texts.length > 0 ? OPERATORS.fullText : []),
  ]
  if (field.arity === 'list' && operators.length > 0 && !operators.includes('isEmpty'))
    operators.push('isEmpty')
  const aggregatable = type.sortable && exact !== undefined && !isOff(exact.mapping, 'doc_values')
  const isIndexedVector = field.type.name === 'Vector' && !isOff(mapping, 'index')
  return {
    operators,
    nullFilter: field.arity === 'optional' && (operators.length > 0 || isIndexedVector),
    ...(exact && { exact: { path: exact.path, mapping: exact.mapping } }),
    ...(texts[0] && { textPath: texts[0].path }),
    textSubfields: texts.filter((part) => part !== self).map((part) => part.name),
    sortable: aggregatable && field.arity !== 'list',
    aggregatable,
  }
}

export function embeddedCapabilities(field: Field, mapping: JsonObject): Capabilities {
  if (field.arity !== 'list') {
    return {
      ...NO_CAPABILITIES,
      operators: OPERATORS.object,
      nullFilter: field.arity === 'optional',
    }
  }
  // Without `nested` the index forgets which values belong to one element, and `every` needs that.
  const operators = OPERATORS.objectList.filter(
    (name) => name !== 'every' || mapping.type === 'nested',
  )
  return { ...NO_CAPABILITIES, operators }
}

interface Part {
  readonly name: string
  readonly path: string
  readonly mapping: JsonObject
}

function subfieldsOf({ fields }: JsonObject, path: string): Part[] {
  if (!isJsonObject(fields)) return []
  return Object.entries(fields).flatMap(([name, mapping]) =>
    isJsonObject(mapping) ? [{ name, path: `${path}.${name}`, mapping }] : [],
  )
}

/** A keyword without a normalizer holds the value as it was written, so it is the better choice. */
function keywordOf(subfields: readonly Part[]): Part | undefined {
  const keywords = subfields.filter((part) => isKeywordType(mappingType(part.mapping)))
  return keywords.find((part) => part.mapping.normalizer === undefined) ?? keywords[0]
}
