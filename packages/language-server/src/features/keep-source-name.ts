import {
  attributeNeeds,
  conflictingAttribute,
  fedFieldSets,
  roleOf,
  type ParsedField,
  type ParsedSchema,
  type Span,
} from '@es-schema/parser'
import type { NamedSymbol } from './symbol-at.js'

export interface Edit extends Span {
  readonly text: string
}

/**
 * The feed finds a column by its field's name, and a table by its model's. This gives the insertion
 * that keeps them through a rename.
 */
export function keepSourceName(
  { name, block, member }: NamedSymbol,
  parsed: ParsedSchema,
): Edit | undefined {
  const set = [...fedFieldSets(parsed)].find(({ node }) => node === block)
  if (!set) return undefined
  if (!member) {
    const { args = [] } =
      parsed.models.find((model) => model === set)?.attributes.get('source') ?? {}
    const last = args.at(-1)
    const hasTable = args.some((argument) => argument.name?.text === 'table')
    return last && !hasTable ? after(last.value, `, table: "${name.text}"`) : undefined
  }
  const field = set.fields.find(({ node }) => node === member)
  if (!field || !isReadByName(field)) return undefined
  const isRefused =
    conflictingAttribute('column', field) ??
    attributeNeeds('column', field.field, roleOf(field, set))
  return isRefused ? undefined : after(member, ` @column("${name.text}")`)
}

function isReadByName({ field: { column, from, type } }: ParsedField): boolean {
  if (column !== undefined) return false
  return !from || (type.kind !== 'embedded' && !from.path.includes('.'))
}

function after({ file, end }: Span, text: string): Edit {
  return { file, start: end, end, text }
}
