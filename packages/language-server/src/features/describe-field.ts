import type { ParsedSchema, ParsedField, ParsedFieldSet, ParsedModel } from '@es-schema/parser'
import { mergeJson, resolveModel, type Model, type ResolvedField } from '@es-schema/schema'

/** The field's exact mapping, and what a query can do with it, as Markdown. */
export function describeField(
  field: ParsedField,
  set: ParsedFieldSet | ParsedModel,
  parsed: ParsedSchema,
): string[] {
  const { target } = field.field
  if (target !== undefined)
    return [
      `A \`${target}WhereInput\`. \`percolate\` finds the rows whose query a ${target} matches.`,
    ]
  const resolved = resolveAlone(field, set, parsed)
  if (!resolved) return []
  const { storedName, origin, operators, nullFilter, orderable, groupable, embedded } = resolved
  const copyTo = new Set(
    parsed.copies
      .filter(({ source }) => source.at(-1) === field)
      .map(({ target }) => target.map((step) => step.field.storedName).join('.')),
  )
  const mapping = mergeJson(resolved.mapping, {
    ...(embedded && { properties: null }),
    ...(copyTo.size > 0 && field.field.mapping?.copy_to === undefined && { copy_to: [...copyTo] }),
  })
  const filters = [...operators, ...(nullFilter ? ['null'] : [])].map((name) => `\`${name}\``)
  const uses = [orderable && 'sorted', groupable && 'grouped'].filter(Boolean)
  return [
    origin === 'id'
      ? 'Kept in `_id` only.'
      : `\`\`\`json\n${JSON.stringify(storedName)}: ${JSON.stringify(mapping, null, 2)}\n\`\`\``,
    filters.length > 0 ? `Operators: ${filters.join(', ')}` : 'It cannot be filtered.',
    uses.length > 0 ? `It can be ${uses.join(' and ')}.` : '',
  ]
}

/**
 * Resolves the field in a model of its own, so that an error in another field does not prevent the
 * hover.
 */
function resolveAlone(
  { field }: ParsedField,
  set: ParsedFieldSet | ParsedModel,
  { schema }: ParsedSchema,
): ResolvedField | undefined {
  const { copyTo, ...alone } = field
  const host = 'model' in set ? set.model : undefined
  const isId = host?.id.includes(field.name)
  const model: Model = {
    name: set.node.name.text,
    indexName: '',
    fields: [alone],
    id: isId ? [field.name] : [],
    ...(isId && host?.idStored === false && { idStored: false }),
    ...(host?.routing === field.name && { routing: field.name }),
  }
  const types = [{ name: field.type.name, fields: [] }]
  return resolveModel({ ...schema, types }, model).fields[0]
}
