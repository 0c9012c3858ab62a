import type { Block, Member, Span, Word } from '@es-schema/parser'
import { touches, type Cursor } from '../workspace/snapshot.js'

/** A block, field or enum value, found through its own name or through a use of it. */
export interface NamedSymbol {
  /** The name under the cursor. */
  readonly span: Span
  /** The name in the declaration. */
  readonly name: Word
  readonly block: Block
  readonly member: Member | undefined
  readonly uses: readonly Span[]
}

export function symbolAt(cursor: Cursor): NamedSymbol | undefined {
  const { snapshot, file } = cursor
  const references = snapshot.analysis.draft?.references ?? []
  const reference = references.find(({ span }) => touches(span, cursor))
  const isMeant = (name: Word) => (reference ? name === reference.target : touches(name, cursor))

  for (const block of snapshot.treeOf(reference?.target.file ?? file)?.blocks ?? []) {
    const member = block.members.find(
      ({ kind, name }) => (kind === 'field' || kind === 'enumValue') && isMeant(name),
    )
    const { name } = member ?? block
    if (!isMeant(name)) continue
    // A @copyTo in an embedded type is resolved once for each place that embeds it.
    const uses = new Map(
      references
        .filter(({ target }) => target === name)
        .map(({ span }) => [`${span.start} ${span.file.path}`, span]),
    )
    return { span: reference?.span ?? name, name, block, member, uses: [...uses.values()] }
  }
  return undefined
}
