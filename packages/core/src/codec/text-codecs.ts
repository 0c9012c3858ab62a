import {
  completionProblem,
  hasKeywordLimit,
  isIpAddress,
  isRecord,
  keywordProblem,
  unicodeProblem,
  type EnumType,
  type ResolvedField,
} from '@es-schema/schema'
import { expectString } from '../arguments/expect-argument.js'
import { expected, unknownName } from '../arguments/invalid.js'
import { throwIfProblem, type CodecFactory, type Stored, type ValueCodec } from './value-codec.js'

/** A string that UTF-8 can hold unchanged. */
export function expectText(value: unknown, path: string): string {
  const text = expectString(value, path)
  throwIfProblem(unicodeProblem(text), path)
  return text
}

const byteLength = (text: string) => Buffer.byteLength(text)

function decodeText(stored: Stored): string | undefined {
  return typeof stored === 'object' ? undefined : String(stored)
}

/** The index keeps text that is mapped as `boolean` as 0 or 1. */
function decodeIndexedText({ mapping }: ResolvedField, indexed: Stored): string | undefined {
  const isBit = mapping.type === 'boolean' && typeof indexed === 'number'
  return decodeText(isBit ? indexed !== 0 : indexed)
}

export const textCodec: CodecFactory = (field) => {
  const isLimited = hasKeywordLimit(field)
  return {
    encode(value, path) {
      const text = expectText(value, path)
      if (isLimited) throwIfProblem(keywordProblem(text, byteLength), path)
      return text
    },
    decode: decodeText,
    decodeIndexed: (indexed) => decodeIndexedText(field, indexed),
  }
}

export const completionCodec: CodecFactory = () => ({
  encode(value, path) {
    const text = expectText(value, path)
    throwIfProblem(completionProblem(text), path)
    return text
  },
  decode(stored) {
    const inputs = [isRecord(stored) ? (stored.input ?? null) : stored].flat()
    return inputs.length === 1 ? decodeText(inputs[0] ?? null) : undefined
  },
})

export const ipCodec: CodecFactory = () => ({
  encode(value, path) {
    if (typeof value === 'string' && isIpAddress(value)) return value
    throw expected(path, 'an IPv4 or IPv6 address', value)
  },
  decode: (stored) => (typeof stored === 'string' ? stored : undefined),
})

export const bytesCodec: CodecFactory = () => ({
  encode(value, path) {
    if (!(value instanceof Uint8Array)) throw expected(path, 'a Uint8Array', value)
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')
  },
  decode: (stored) =>
    typeof stored === 'string' && /^[\w+/\s-]*={0,2}\s*$/.test(stored)
      ? new Uint8Array(Buffer.from(stored, 'base64'))
      : undefined,
})

export function enumCodec(field: ResolvedField, { name, values }: EnumType): ValueCodec {
  const storedNames = new Map(values.map((value) => [value.name, value.storedName]))
  const names = new Map(values.map((value) => [value.storedName, value.name]))
  const nameOf = (text: string | undefined) => (text === undefined ? undefined : names.get(text))
  return {
    encode(value, path) {
      if (typeof value !== 'string') throw expected(path, `a value of ${name}`, value)
      const stored = storedNames.get(value)
      if (stored === undefined)
        throw unknownName(path, value, `value of ${name}`, storedNames.keys())
      return stored
    },
    decode: (stored) => nameOf(decodeText(stored)),
    decodeIndexed: (indexed) => nameOf(decodeIndexedText(field, indexed)),
  }
}
