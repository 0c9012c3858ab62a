import {
  EsError,
  invalid,
  memoize,
  storedValue,
  stringifyExact,
  type Stored,
  type StoredObject,
} from '@es-schema/core'
import {
  allFields,
  isJsonObject,
  mappingType,
  type JsonObject,
  type JsonValue,
  type ResolvedField,
} from '@es-schema/schema'
import type { QueryContext } from '../query-context.js'
import type { FieldUpdate } from '../update/update-script.js'

// The server applies an alias's filter to searches only. Gets and writes by id reach every row of
// the index, so the client keeps those inside the filter itself.

/** A part of a filter that a row passes if the field has one of these values. */
interface Term {
  readonly field: ResolvedField
  readonly values: readonly string[]
  readonly first: Stored
  /** No other value passes. That is not so for analyzed or normalized text. */
  readonly isExact: boolean
}

export interface AliasFilter {
  /** Undefined unless the filter is only terms that must all hold. */
  readonly terms: readonly Term[] | undefined
  /** The top-level fields that the filter may read. */
  readonly fields: readonly ResolvedField[]
  /** What a new row needs in the fields that the client's schema lacks. */
  readonly presets: StoredObject
}

const TERM_QUERIES = ['term', 'terms', 'match', 'match_phrase']
/** These can read fields that they do not name as a key or a `field`. */
const OPAQUE = /"(script|query_string|simple_query_string|multi_match|wrapper)"/

export function aliasFilterOf(context: QueryContext): AliasFilter | undefined {
  return context.view.filters.length > 0 ? parsedFilter(context) : undefined
}

/** Whether a row passes the filter. Undefined if only the server can tell. */
export function passesFilter({ terms }: AliasFilter, source: StoredObject): boolean | undefined {
  const failed = terms?.filter((term) => !holds(term, storedValue(source, term.field.storedPath)))
  if (failed?.length === 0) return true
  return failed?.some(({ isExact }) => isExact) ? false : undefined
}

/** A new or overwritten row must be one that the alias shows. */
export function expectInside(
  context: QueryContext,
  { terms }: AliasFilter,
  source: StoredObject,
): void {
  if (!terms) throw undecidable(context, 'a new row')
  const failed = terms.find((term) => !holds(term, storedValue(source, term.field.storedPath)))
  if (failed) throw outside(context, failed)
}

/** No update may move a row out of the alias. */
export function expectStaysInside(context: QueryContext, updates: readonly FieldUpdate[]): void {
  const filter = aliasFilterOf(context)
  for (const update of filter ? updates : []) {
    const field = filter?.fields.find(({ storedName }) => storedName === update.name)
    if (!field) continue
    if (!filter?.terms || update.op !== 'set')
      throw undecidable(context, `a row with another \`${field.path}\``)
    const changed = { [update.name]: update.value }
    const failed = filter.terms
      .filter((term) => `${term.field.storedPath}.`.startsWith(`${update.name}.`))
      .find((term) => !holds(term, storedValue(changed, term.field.storedPath)))
    if (failed) throw outside(context, failed)
  }
}

const parsedFilter = memoize(({ model, view }: QueryContext): AliasFilter => {
  const undeclared = model.undeclared ?? []
  const text = stringifyExact(view.filters)
  const top = [...model.fields, ...undeclared].filter(({ origin }) => origin === 'source')
  const isNamed = ({ storedName }: ResolvedField) =>
    ['"', '.'].some((end) => text.includes(JSON.stringify(storedName).slice(0, -1) + end))
  const isDerived = (field: ResolvedField) => field.origin !== 'source' && isNamed(field)
  const readsAny = OPAQUE.test(text) || model.fields.some(isDerived)
  const candidates = [...allFields(model), ...undeclared].filter(
    ({ origin, nestedPath }) => origin === 'source' && nestedPath === undefined,
  )
  const [filter = {}, other] = view.filters
  const terms = other ? undefined : termsOf(filter, candidates)
  const presets = (terms ?? [])
    .filter(({ field, values }) => values.length === 1 && undeclared.some((one) => one === field))
    .map(({ field, first }) => [field.storedName, first] as const)
  return {
    terms,
    fields: readsAny ? top : top.filter(isNamed),
    presets: Object.fromEntries(presets),
  }
})

function termsOf(query: JsonValue, fields: readonly ResolvedField[]): Term[] | undefined {
  const [[kind, body] = [], extra] = Object.entries(isJsonObject(query) ? query : {})
  if (kind === undefined || extra || !isJsonObject(body)) return undefined
  if (kind === 'match_all') return []
  if (TERM_QUERIES.includes(kind)) return termOf(body, fields)
  const { filter = [], must = [], boost, ...others } = body
  if ((kind !== 'bool' && kind !== 'constant_score') || Object.keys(others).length > 0)
    return undefined
  const parts = [filter, must].flat().map((part) => termsOf(part, fields))
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined
}

function termOf(
  { boost, ...body }: JsonObject,
  fields: readonly ResolvedField[],
): [Term] | undefined {
  const [path = '', operand = null] = Object.entries(body)[0] ?? []
  const field =
    fields.find(({ storedPath }) => storedPath === path) ??
    fields.find(({ storedPath, embedded }) => !embedded && path.startsWith(`${storedPath}.`))
  const values = [isJsonObject(operand) ? (operand.value ?? operand.query ?? null) : operand].flat()
  const [first] = values
  if (!field || first === undefined || values.some((one) => typeof one === 'object'))
    return undefined
  const mapping = path === field.exact?.path ? field.exact.mapping : field.mapping
  const isPlain = !isJsonObject(operand) || Object.keys(operand).length === 1
  const isExact = isPlain && mappingType(mapping) === 'keyword' && mapping.normalizer === undefined
  return [{ field, values: values.map(textOf), first, isExact }]
}

function holds({ values }: Term, stored: Stored | undefined): boolean {
  return [stored ?? null]
    .flat()
    .some((one) => typeof one !== 'object' && values.includes(String(one)))
}

function textOf(value: JsonValue): string {
  return typeof value === 'string' ? value : stringifyExact(value)
}

function outside({ index }: QueryContext, { field, values }: Term): EsError {
  const allowed = values.map((value) => JSON.stringify(value)).join(' or ')
  const problem = `"${index}" shows only rows where \`${field.path}\` is ${allowed}, and this write would put a row outside it.`
  return invalid(`data.${field.path}`, problem)
}

function undecidable({ index }: QueryContext, what: string): EsError {
  const message = `"${index}" has a filter that is more than a set of terms, so the client cannot tell whether ${what} would be inside it. Write through a name without that filter.`
  return new EsError('UNSUPPORTED', message, { feature: 'writing through this filtered alias' })
}
