import { isJsonObject, LANGUAGE_SUBFIELDS, traitsOf, type Field } from '@es-schema/schema'
import type { Reporter } from '../diagnostics/reporter.js'
import { MAX_FIELDS, MAX_NESTING } from '../limits.js'
import type {
  ParsedField,
  ParsedFieldSet,
  ParsedModel,
  MappingSize,
  ParsedType,
} from './parsed-schema.js'

/**
 * Counts what each model would map, without expanding its embedded types, which could be huge. A
 * model that is recursive, too deep or too large is reported and gets no size.
 */
export function measureModels(
  models: readonly ParsedModel[],
  types: ReadonlyMap<string, ParsedType>,
  reporter: Reporter,
) {
  const typeSizes = new Map<string, MappingSize | undefined>()
  const open: string[] = []

  function measure({ fields }: ParsedFieldSet): MappingSize | undefined {
    const size = { fields: fields.length, subfields: 0, objects: 0, depth: 1, copies: false }
    let isFinite = true
    for (const parsed of fields) {
      size.subfields += maxSubfields(parsed.field)
      size.copies ||= parsed.field.copyTo !== undefined
      if (parsed.field.type.kind !== 'embedded') continue
      const inner = measureEmbedded(parsed)
      isFinite &&= inner !== undefined
      if (!inner) continue
      size.fields += inner.fields
      size.subfields += inner.subfields
      size.objects += inner.objects + 1
      size.depth = Math.max(size.depth, inner.depth + 1)
      size.copies ||= inner.copies
    }
    return isFinite ? size : undefined
  }

  function measureEmbedded({ field, node }: ParsedField): MappingSize | undefined {
    const { name } = field.type
    if (open.includes(name)) {
      const cycle = [...open.slice(open.indexOf(name)), name].join(' → ')
      reporter.error('recursive-type', node.type, `The type "${name}" contains itself: ${cycle}.`, {
        help: 'A mapping has a fixed depth. Declare a type for each level, or use Json.',
      })
      return undefined
    }
    const size = open.length < MAX_NESTING ? measureType(name) : undefined
    if (open.length < MAX_NESTING && (size?.depth ?? 0) <= MAX_NESTING) return size
    reporter.error('too-deep', node.type, `Types nest at most ${MAX_NESTING} levels deep.`)
    return undefined
  }

  function measureType(name: string): MappingSize | undefined {
    const type = types.get(name)
    if (type && !typeSizes.has(name)) {
      open.push(name)
      typeSizes.set(name, measure(type))
      open.pop()
    }
    return typeSizes.get(name)
  }

  for (const name of types.keys()) measureType(name)
  const sizes = new Map<ParsedModel, MappingSize>()
  let total = 0
  for (const model of models) {
    const size = measure(model)
    total += size?.fields ?? 0
    if (total > MAX_FIELDS) {
      const message = `With its embedded types written out, the schema has over ${MAX_FIELDS} fields.`
      reporter.error('too-large', model.node.name, message)
      break
    }
    if (size) sizes.set(model, size)
  }
  return { sizes, typeSizes }
}

function maxSubfields({ type, subfields = [], mapping }: Field): number {
  const mapped = isJsonObject(mapping?.fields) ? Object.keys(mapping.fields).length : 0
  const { kind, text } = traitsOf(type)
  const forLanguage = kind === 'text' ? Object.keys(LANGUAGE_SUBFIELDS).length : 0
  return Number(text === 'both') + subfields.length + mapped + forLanguage
}
