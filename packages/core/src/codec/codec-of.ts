import type { ResolvedField, ScalarName } from '@es-schema/schema'
import { memoize } from '../memoize.js'
import { dateCodec } from './date-codec.js'
import { decimalCodec } from './decimal-codec.js'
import { fittedCodec } from './fitted-codec.js'
import { geoPointCodec, geoShapeCodec } from './geo-codecs.js'
import { jsonCodec } from './json-codec.js'
import { bigIntCodec, booleanCodec, floatCodec, intCodec, vectorCodec } from './number-codecs.js'
import { queryCodec } from './query-codec.js'
import { bytesCodec, completionCodec, enumCodec, ipCodec, textCodec } from './text-codecs.js'
import type { CodecFactory, ValueCodec } from './value-codec.js'

const CODECS: Record<ScalarName, CodecFactory> = {
  String: textCodec,
  Keyword: textCodec,
  Text: textCodec,
  Int: intCodec,
  Float: floatCodec,
  BigInt: bigIntCodec,
  Decimal: decimalCodec,
  Boolean: booleanCodec,
  DateTime: dateCodec,
  Json: jsonCodec,
  Bytes: bytesCodec,
  Ip: ipCodec,
  GeoPoint: geoPointCodec,
  GeoShape: geoShapeCodec,
  Vector: vectorCodec,
  Completion: completionCodec,
  Query: (field) => queryCodec(field, codecOf),
}

/** The codec of a scalar or enum field. */
export const codecOf = memoize((field: ResolvedField): ValueCodec => {
  if (field.target && field.drift?.stored) return CODECS.Query(field)
  if (field.drift && !field.embedded) return fittedCodec(field, field.drift, codecOf)
  if (field.enum) return enumCodec(field, field.enum)
  if (field.type.kind !== 'scalar')
    throw new TypeError(`${field.path} is an object, which has no codec.`)
  return CODECS[field.type.name](field)
})
