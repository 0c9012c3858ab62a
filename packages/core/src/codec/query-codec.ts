import { isRecord, OPERATORS, ownField, QUERY_KEY, type ResolvedField } from '@es-schema/schema'
import { describeValue, invalid } from '../arguments/invalid.js'
import { fieldDriftError } from '../errors/drift-error.js'
import { EsError, isEsError } from '../errors/es-error.js'
import { carryValue } from './carry-value.js'
import { expectInstant } from './date-codec.js'
import {
  parseStoredFilter,
  stringifyFilter,
  toStoredFilter,
  type CarryOperand,
} from './stored-filter.js'
import type { CodecFactory, Stored, ValueCodec } from './value-codec.js'

const FORMAT = 1

/** Checks a `where` of the field's target, and gives its query DSL. */
export type QueryCompiler = (field: ResolvedField, where: unknown, path: string) => object

let compile: QueryCompiler = () => {
  throw new TypeError('No compiler of stored queries has been set.')
}

/** Filters are the runtime's work, which this package lies below. */
export function setQueryCompiler(compiler: QueryCompiler): void {
  compile = compiler
}

/** The codec of a `Query`. One that is fitted to an index stores what a client of that index would. */
export function queryCodec(field: ResolvedField, codecOf: CodecFactory): ValueCodec {
  const carry = carrier(codecOf)
  function encodeAs(some: ResolvedField, where: unknown, path: string): Stored {
    const held = some.drift?.stored ?? some
    const filter = toStoredFilter(targetOf(some), where, path, carry)
    if (!some.drift) compile(some, where, path)
    const text = stringifyFilter(filter)
    const query = compile(held, parseStoredFilter(targetOf(held), text, path, carry), path)
    return { [QUERY_KEY]: { format: FORMAT, where: text, query: query as Stored } }
  }
  return {
    encode(where, path) {
      const own = encodeAs(ownField(field), where, path)
      try {
        return field.drift ? encodeAs(field, where, path) : own
      } catch (error) {
        if (!isEsError(error, 'VALIDATION')) throw error
        throw fieldDriftError(field, `the index cannot hold the condition \`${error.meta.path}\``)
      }
    },
    decode(stored) {
      const text = storedQueryText(stored)
      try {
        const where = text && readStoredQuery(field, text, codecOf)
        // The index's schema may allow more than this client's type does.
        if (where && field.drift) compile(ownField(field), where, field.path)
        return where
      } catch (error) {
        if (isEsError(error, 'VALIDATION') || error instanceof SyntaxError) return undefined
        throw error
      }
    },
  }
}

/** The text of a stored `where`. Undefined for a value that is no stored query. */
export function storedQueryText(stored: Stored | undefined): string | undefined {
  const value = isRecord(stored) ? stored[QUERY_KEY] : undefined
  if (!isRecord(value)) return undefined
  const { format, where } = value
  if (typeof format === 'number' && format > FORMAT) {
    const message = `A stored query was written by a later es-schema, in format ${format}; this one reads up to format ${FORMAT}. Upgrade es-schema.`
    throw new EsError('UNSUPPORTED', message, { feature: `stored query format ${format}` })
  }
  return typeof where === 'string' ? where : undefined
}

/** The `where` that a text stands for. It throws `VALIDATION` with the part that `field` lacks. */
export function readStoredQuery(
  field: ResolvedField,
  text: string,
  codecOf: CodecFactory,
): unknown {
  return parseStoredFilter(targetOf(field), text, field.path, carrier(codecOf))
}

function targetOf({ target, path }: ResolvedField) {
  if (!target) throw new TypeError(`${path} is for no model.`)
  return target
}

/** An operand stays as it was given unless its field's type changes. */
function carrier(codecOf: CodecFactory): CarryOperand {
  return (value, { from, to }, { operator, path }) => {
    const { kind } = from.traits
    const isSameKind = kind === to.traits.kind
    const isRetyped = kind === 'enum' || (kind === 'number' && from.type.name !== to.type.name)
    if (from === to || (isSameKind && !isRetyped)) return value
    // As text, 10 comes before 9.
    if (!isSameKind && OPERATORS.range.some((name) => name === operator))
      throw invalid(path, `A range would match other rows once the field is ${to.type.name}.`)
    const codec = codecOf(from)
    const read =
      kind === 'date'
        ? new Date(expectInstant(value, path))
        : codec.decode(codec.encode(value, path))
    const carried = carryValue(read, from, to, true)
    if (carried !== undefined) return carried
    throw invalid(path, `The field can no longer hold ${describeValue(value)}.`)
  }
}
