import { isIP } from 'node:net'
import { isRecord, type EnumType } from '@es-schema/schema'
import { expectString } from '../arguments/expect-argument.js'
import { expected, invalid, unknownName } from '../arguments/invalid.js'
import type { CodecFactory, Stored, ValueCodec } from './value-codec.js'

const KEYWORD_BYTES = 32_766

/** A string that survives UTF-8: half of a surrogate pair would come back as U+FFFD. */
export function expectText(value: unknown, path: string): string {
  const text = expectString(value, path)
  if (!text.isWellFormed())
    throw invalid(
      path,
      'The text holds half of a surrogate pair, as when it was cut inside an emoji.',
    )
  return text
}

function decodeText(stored: Stored): string | undefined {
  return typeof stored === 'object' ? undefined : String(stored)
}

export const textCodec: CodecFactory = ({ exact }) => {
  const isLimited = exact?.mapping.type === 'keyword' && exact.mapping.ignore_above === undefined
  return {
    encode(value, path) {
      const text = expectText(value, path)
      if (isLimited && text.length * 3 > KEYWORD_BYTES && Buffer.byteLength(text) > KEYWORD_BYTES) {
        throw invalid(
          path,
          `The value has ${Buffer.byteLength(text)} bytes, and a keyword holds at most ${KEYWORD_BYTES}. Declare the field as Text, which has no limit.`,
        )
      }
      return text
    },
    decode: decodeText,
  }
}

export const completionCodec: CodecFactory = () => ({
  encode(value, path) {
    const text = expectText(value, path)
    if (['\0', '\x1e', '\x1f'].some((reserved) => text.includes(reserved))) {
      throw invalid(path, 'A completion cannot hold the characters U+0000, U+001E or U+001F.')
    }
    return text
  },
  decode(stored) {
    const inputs = [isRecord(stored) ? (stored.input ?? null) : stored].flat()
    return inputs.length === 1 ? decodeText(inputs[0] ?? null) : undefined
  },
})

export const ipCodec: CodecFactory = () => ({
  encode(value, path) {
    if (typeof value === 'string' && isIP(value) !== 0 && !value.includes('%')) return value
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

export function enumCodec({ name, values }: EnumType): ValueCodec {
  const storedNames = new Map(values.map((value) => [value.name, value.storedName]))
  const names = new Map(values.map((value) => [value.storedName, value.name]))
  return {
    encode(value, path) {
      if (typeof value !== 'string') throw expected(path, `a value of ${name}`, value)
      const stored = storedNames.get(value)
      if (stored === undefined)
        throw unknownName(path, value, `value of ${name}`, storedNames.keys())
      return stored
    },
    decode(stored) {
      const text = decodeText(stored)
      return text === undefined ? undefined : names.get(text)
    },
  }
}
