import type { FieldDrift, ResolvedField } from '@es-schema/schema'
import { describeValue } from '../arguments/invalid.js'
import { fieldDriftError } from '../errors/drift-error.js'
import { isEsError } from '../errors/es-error.js'
import { carryValue } from './carry-value.js'
import type { CodecFactory, ValueCodec } from './value-codec.js'

/**
 * The codec of a field that the index defines otherwise: it takes and gives values of the schema's
 * type, and stores them as the index's type does.
 */
export function fittedCodec(
  field: ResolvedField,
  { own, stored }: FieldDrift,
  codecOf: CodecFactory,
): ValueCodec {
  const ownCodec = codecOf(own)
  const cannotHold = (value: unknown) =>
    fieldDriftError(field, `the index cannot hold ${describeValue(value)} for it`)
  if (!stored) {
    return {
      encode(value, path) {
        ownCodec.encode(value, path)
        throw cannotHold(value)
      },
      decode: () => undefined,
    }
  }

  const storedCodec = codecOf(stored)
  const isFloatAsWhole = own.traits.number === 'floating' && stored.traits.number === 'whole'
  const toOwn = (value: unknown) => {
    const carried = value === undefined ? undefined : carryValue(value, stored, own, false)
    // Text that stands for something else, such as an address, is checked and spelled by its codec.
    if (typeof carried !== 'string' || own.traits.kind === 'text') return carried
    return ifValid(() => ownCodec.decode(ownCodec.encode(carried, '')))
  }
  return {
    encode(value, path) {
      const carried = carryValue(ownCodec.decode(ownCodec.encode(value, path)), own, stored, true)
      const result =
        carried === undefined ? undefined : ifValid(() => storedCodec.encode(carried, path))
      const isRespelled =
        own.traits.kind === 'text' &&
        result !== undefined &&
        toOwn(storedCodec.decode(result)) !== value
      if (result === undefined || isRespelled) throw cannotHold(value)
      return result
    },
    decode(value) {
      const decoded = storedCodec.decode(value)
      // Release 0.1.0 stores a new enum value without a push, so the definition need not have it.
      return decoded === undefined && own.enum && stored.enum
        ? ownCodec.decode(value)
        : toOwn(decoded)
    },
    decodeIndexed(value) {
      // An interval can start between two whole numbers.
      if (isFloatAsWhole && typeof value === 'number' && !Number.isInteger(value)) return value
      return toOwn(
        storedCodec.decodeIndexed ? storedCodec.decodeIndexed(value) : storedCodec.decode(value),
      )
    },
    ...(storedCodec.isOneValue && {
      isOneValue: (list) => storedCodec.isOneValue?.(list) === true,
    }),
  }
}

function ifValid<Result>(convert: () => Result): Result | undefined {
  try {
    return convert()
  } catch (error) {
    if (isEsError(error, 'VALIDATION')) return undefined
    throw error
  }
}
