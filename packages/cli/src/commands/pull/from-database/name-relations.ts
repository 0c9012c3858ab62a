import type { Column, Relation } from '@es-schema/feed/internal'
import { blockName, fieldName, pluralOf } from '@es-schema/introspect'
import { snakeCase } from '@es-schema/schema'

/** The names that the field of a relation could have, the best first. `all` has the table's relations. */
export function relationNames(relation: Relation, all: readonly Relation[]): string[] {
  const { kind, table, steps } = relation
  const [first, second] = steps
  const one = blockName(table.name, { singular: true })
  const isSelf = first.parent === table
  if (kind === 'parent') {
    const role = roleOf(first.parentColumns, first.columns)
    return [role ?? one, one, `${role ?? one} row`].map(fieldName)
  }
  const plain = kind === 'child' ? one : pluralOf(snakeCase(one).replaceAll('_', ' '))
  const isShared =
    isSelf ||
    all.some((other) => other !== relation && other.table === table && other.kind === kind)
  let specific
  if (second) {
    const role = roleOf(second.parentColumns, second.columns)
    const side = isSelf ? second.parentColumns.map(({ name }) => name).join(' ') : ''
    const isTelling = role !== undefined && role.length > 1 && blockName(role) !== one
    specific = isTelling ? pluralOf(role) : `${first.table.name} ${side}`
  } else {
    const role = roleOf(first.columns, first.parentColumns) ?? first.parent.name
    specific =
      isSelf && role === 'parent' && kind === 'children' ? 'children' : `${plain} by ${role}`
  }
  return (isShared ? [specific] : [plain, specific]).map(fieldName)
}

/** What a foreign key's row is to its holder: `editor_id` gives `editor`, and `country_code` `country`. */
function roleOf(columns: readonly Column[], targets: readonly Column[]): string | undefined {
  // In `(tenant_id, editor_id)`, the part that both tables have says nothing.
  const telling = columns.filter(({ name }, place) => name !== targets[place]?.name)
  const [only, second] = columns.length === 1 ? columns : telling
  if (!only || second) return undefined
  const words = snakeCase(fieldName(only.name)).split('_')
  const endings = ['id', 'uuid', 'fk', ...targets.map(({ name }) => name.toLowerCase())]
  return (endings.includes(words.at(-1) ?? '') ? words.slice(0, -1) : words).join(' ') || undefined
}
