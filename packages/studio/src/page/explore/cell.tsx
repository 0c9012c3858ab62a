import { isRecord, own, type ResolvedField } from '@es-schema/schema'
import type { SearchHit } from '../../protocol.js'
import { printJson } from '../data/print-value.js'
import { toText } from '../data/value-text.js'

/** More than a column ever shows. The row's own view has the rest. */
const MAX_CHARACTERS = 300

export function Cell({ field, hit }: { readonly field: ResolvedField; readonly hit: SearchHit }) {
  const fragments = own(hit.highlight, field.path)
  if (fragments)
    return (
      <>
        {fragments
          .join(' … ')
          .split(/<\/?mark>/)
          .map((html, position) =>
            position % 2 === 1 ? <mark key={position}>{unescaped(html)}</mark> : unescaped(html),
          )}
      </>
    )
  const value = field.path
    .split('.')
    .reduce<unknown>((outer, name) => (isRecord(outer) ? own(outer, name) : null), hit.item)
  if (value === null) return <span class="faint">null</span>
  const list = field.arity === 'list' && Array.isArray(value) ? value : [value]
  if (list.length === 0) return <span class="faint">empty</span>
  const text = field.embedded
    ? printJson(value, Infinity)
    : list.map((item) => toText(field, item)).join(', ')
  return <>{text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text}</>
}

/** A fragment is escaped HTML. It goes into the page as text, never as markup. */
function unescaped(html: string): string {
  const named = { amp: '&', lt: '<', gt: '>', quot: '"' }
  return html.replace(/&(\w+|#x?[\da-f]+);/gi, (entity, name: string) =>
    name.startsWith('#')
      ? String.fromCodePoint(Number(`0${name.slice(1)}`))
      : (own(named, name) ?? entity),
  )
}
