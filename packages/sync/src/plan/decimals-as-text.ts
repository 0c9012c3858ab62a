import type { FieldShape } from '../state/definition.js'
import { nestDottedRule, type Conversion, type ValueRule } from './value-rule.js'

// A Json field takes stored values as they are. For a Decimal those are minor units, whose scale
// would be lost, so it is first turned into the text that rows have been reading as.

export function decimalAsText(earlierScale: number): Conversion {
  return { to: 'text', limited: false, earlierScale }
}

/** The rules for the Decimals, at any depth, of an object that becomes Json. Findings get `path`. */
export function decimalsAsText({ fields = [] }: FieldShape, path: string): ValueRule[] {
  return fields.flatMap((shape) => {
    const rule = { path, from: shape.stored, to: shape.stored }
    if (shape.scale !== undefined)
      return nestDottedRule({ ...rule, convert: decimalAsText(shape.scale) })
    const inner = decimalsAsText(shape, path)
    return inner.length > 0 ? nestDottedRule({ ...rule, isObject: true, fields: inner }) : []
  })
}
