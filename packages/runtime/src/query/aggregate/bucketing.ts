import { isIndexedAsNumber, type NumberKind, type ResolvedField } from '@es-schema/schema'
import { missingValue } from '../missing-value.js'
import { exactPath } from '../where/exact-path.js'
import { exceedsDouble } from './metric.js'

/** One way to put values into buckets. It suits both an aggregation and a composite's source. */
export interface Bucketing {
  readonly type: 'terms' | 'histogram' | 'date_histogram'
  readonly settings: Readonly<Record<string, unknown>>
}

const WHOLE_START = `long width = (long) params.width;
  long start = value - (value % width + width) % width;
  keys.add(start > value ? Long.MIN_VALUE : start);`
const FRACTION_START = 'keys.add(Math.floor(value / params.width) * params.width);'
const INTERVAL_STARTS: Record<NumberKind, string> = {
  whole: WHOLE_START,
  decimal: WHOLE_START,
  floating: FRACTION_START,
}

/** The script's step that makes a key of a value that is indexed as a number. */
function keyStep({ traits: { kind } }: ResolvedField): string {
  if (kind === 'boolean') return 'keys.add(value ? 1L : 0L);'
  return kind === 'date' ? 'keys.add(value.toInstant().toEpochMilli());' : 'keys.add(value);'
}

/** A bucket for each value. */
export function byValue(field: ResolvedField): Bucketing {
  if (field.arity === 'list' && isIndexedAsNumber(field)) return scripted(field, keyStep(field))
  const settings = { field: exactPath(field) }
  // Its terms would be nanoseconds, and a DateTime holds milliseconds.
  if (field.mapping.type === 'date_nanos')
    return { type: 'date_histogram', settings: { ...settings, fixed_interval: '1ms' } }
  return { type: 'terms', settings }
}

/** A bucket for each stretch of numbers. */
export function byWidth(field: ResolvedField, kind: NumberKind, width: number | bigint): Bucketing {
  const isLong = exceedsDouble(field) && field.mapping.type === 'long'
  if (isLong || field.arity === 'list') return scripted(field, INTERVAL_STARTS[kind], width)
  return { type: 'histogram', settings: { field: exactPath(field), interval: width } }
}

/**
 * The same buckets, with rows that have no value in that of the field's default. A composite's
 * source has no option for that, and a script is slow, so this is only for an index with such rows.
 */
export function withDefault(field: ResolvedField, bucketing: Bucketing): Bucketing {
  const { field: path, ...settings } = bucketing.settings
  const missing = missingValue(field)
  if (!missing || path === undefined) return bucketing
  const isNumber = isIndexedAsNumber(field)
  const source = `List keys = [];
if (!doc.containsKey(params.field) || doc[params.field].isEmpty()) return params.missing;
def value = doc[params.field].value;
${isNumber ? keyStep(field) : 'keys.add(value);'}
return keys[0];`
  const script = { source, params: { field: path, missing: missing.indexed } }
  const value_type = !isNumber ? 'string' : field.traits.docValues === 'double' ? 'double' : 'long'
  return {
    ...bucketing,
    settings: { ...settings, script, ...(bucketing.type === 'terms' && { value_type }) },
  }
}

/**
 * A histogram computes in doubles, which round a large long. And OpenSearch counts a row twice in
 * a group if its list of numbers leads there twice.
 */
function scripted(field: ResolvedField, step: string, width?: number | bigint): Bucketing {
  const source = `Set keys = new HashSet();
def values = doc.containsKey(params.field) ? doc[params.field] : [];
for (def value : values.isEmpty() ? params.missing : values) {
  ${step}
}
return keys;`
  const script = {
    source,
    params: {
      field: exactPath(field),
      width,
      missing: [missingValue(field)?.indexed ?? []].flat(),
    },
  }
  const value_type = field.traits.docValues === 'double' ? 'double' : 'long'
  return { type: 'terms', settings: { script, value_type } }
}
