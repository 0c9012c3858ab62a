import { invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { not, type Condition } from './condition.js'
import { readsAsValue } from './constant-default.js'

export function isNull(field: ResolvedField, path: string): Condition {
  if (field.nullFilter) return not(readsAsValue(field))
  if (field.arity === 'optional')
    throw invalid(path, `\`${field.path}\` is not indexed, so it cannot be filtered.`)
  const fix = field.arity === 'list' ? 'Use `isEmpty`.' : 'It is required.'
  throw invalid(path, `\`${field.path}\` is never null. ${fix}`)
}
