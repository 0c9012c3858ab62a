import type { FieldTypeInfo } from './field-types.js'
import type { JsonObject } from './json.js'
import {
  isLanguageSubfield,
  languagePathsOf,
  type LanguagePaths,
} from './language/language-mapping.js'
import { mappingFit } from './mapping-fit.js'
import {
  entriesOf,
  isExactType,
  isFullTextType,
  isKeywordType,
  isOff,
  mappingFamily,
  mappingType,
} from './mapping-types.js'
import { OPERATORS, type Operator } from './operators.js'
import type { Field } from './schema.js'
import type { ValueKind } from './type-traits.js'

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
  /** Where `@@language` keeps the text's words, stems and joined words. Not among `textSubfields`. */
  readonly languagePaths?: LanguagePaths
  /** The server can sort by it in some stable order, as `distinct` and breaking ties need. */
  readonly sortable: boolean
  /** Usable in `orderBy`. */
  readonly orderable: boolean
  /** The server can aggregate it, as `_count` and `_approxDistinct` need. Scalar lists have it too. */
  readonly aggregatable: boolean
  /** Usable in facets and `groupBy`. */
  readonly groupable: boolean
  /** Usable in `_min` and `_max`. */
  readonly hasMinMax: boolean
  /** A number or date that is indexed as one, as sums, range facets and boosts need. */
  readonly computable: boolean
  /** Usable with an `interval`, in facets and `groupBy`. */
  readonly hasIntervals: boolean
}

export const NO_CAPABILITIES: Capabilities = {
  operators: [],
  nullFilter: false,
  textSubfields: [],
  sortable: false,
  orderable: false,
  aggregatable: false,
  groupable: false,
  hasMinMax: false,
  computable: false,
  hasIntervals: false,
}

/** `_id` can be compared, but neither sorted nor matched by prefix. */
export const UNSTORED_ID_CAPABILITIES: Capabilities = {
  ...NO_CAPABILITIES,
  operators: OPERATORS.equality,
  exact: { path: '_id', mapping: { type: 'keyword' } },
}

/** The kinds that are written as free text, and so can be searched if they are mapped as `text`. */
const ANALYZABLE: readonly ValueKind[] = ['text', 'ip', 'completion']

/** For a field that is not an embedded object. `isKey` says that it is part of the id, or routes. */
export function valueCapabilities(
  field: Field,
  type: FieldTypeInfo,
  { path, mapping: declared, isKey }: { path: string; mapping: JsonObject; isKey: boolean },
): Capabilities {
  const { kind, docValues } = type.traits
  // A field alias is queried like its target, but does not reach the target's sub-fields.
  const mapping = declared.type === 'alias' ? { type: mappingType(type.mapping) } : declared
  const self = { name: '', path, mapping }
  const languagePaths = languagePathsOf(mapping, path)
  const subfields = subfieldsOf(mapping, path).filter(
    ({ name }) => !languagePaths || !isLanguageSubfield(name),
  )
  const exact = isExactType(mappingType(mapping)) ? self : keywordOf(subfields)
  const texts = (ANALYZABLE.includes(kind) ? [self, ...subfields] : []).filter(
    (each) => isFullTextType(mappingType(each.mapping)) && !isOff(each.mapping, 'index'),
  )
  const family = exact && mappingFamily(mappingType(exact.mapping))
  const fit = mappingFit(kind, family)

  const indexed = exact && !isOff(exact.mapping, 'index') ? type.operators : []
  const fitting = indexed.filter((operator) => fit.operators.includes(operator))
  const isList = field.arity === 'list'
  const operators: Operator[] = [
    ...(isList && fitting.includes('equals') ? OPERATORS.scalarList : fitting),
    ...(texts.length > 0 ? OPERATORS.fullText : []),
  ]
  // Whether a value exists can be asked of any indexed field, even if no operator fits its mapping.
  const isIndexed = indexed.length > 0 || texts.length > 0
  if (isList && isIndexed && !operators.includes('isEmpty')) operators.push('isEmpty')
  const isIndexedVector = kind === 'vector' && !isOff(mapping, 'index')

  const aggregatable =
    docValues !== undefined && exact !== undefined && !isOff(exact.mapping, 'doc_values')
  const sortable = aggregatable && !isList
  const computable = aggregatable && isNumberOrDate(kind) && isNumberOrDate(family)
  return {
    operators,
    nullFilter: field.arity === 'optional' && (isIndexed || isIndexedVector || kind === 'query'),
    ...(exact && { exact: { path: exact.path, mapping: exact.mapping } }),
    ...(texts[0] && { textPath: texts[0].path }),
    textSubfields: texts.filter((each) => each !== self).map((each) => each.name),
    ...(languagePaths && { languagePaths }),
    sortable,
    // Every order ends in the key fields, to break ties, and cursors hold their values.
    orderable: sortable && (fit.keepsOrder || isKey),
    aggregatable,
    groupable: aggregatable && fit.keepsValues,
    hasMinMax: aggregatable && fit.keepsOrder && fit.keepsValues,
    computable,
    // A number that is mapped as a date has sums and ranges, but its intervals fail.
    hasIntervals: computable && !(kind === 'number' && family === 'date'),
  }
}

function isNumberOrDate(kindOrFamily: string | undefined): boolean {
  return kindOrFamily === 'number' || kindOrFamily === 'date'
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

/** A field or one of its sub-fields. */
interface IndexedField {
  readonly name: string
  readonly path: string
  readonly mapping: JsonObject
}

function subfieldsOf({ fields }: JsonObject, path: string): IndexedField[] {
  return entriesOf(fields).map(([name, mapping]) => ({ name, path: `${path}.${name}`, mapping }))
}

/** A keyword without a normalizer holds the value as it was written, so it is the better choice. */
function keywordOf(subfields: readonly IndexedField[]): IndexedField | undefined {
  const keywords = subfields.filter((each) => isKeywordType(mappingType(each.mapping)))
  return keywords.find((each) => each.mapping.normalizer === undefined) ?? keywords[0]
}
