import type { Block, Member, Span, Word } from '@es-schema/parser'
import { touches, type FilePosition } from '../workspace/loaded-files.js'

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

export function symbolAt(position: FilePosition): NamedSymbol | undefined {
  const { loaded, file } = position
  const references = loaded.parseResult.parsed?.references ?? []
  const reference = references.find(({ span }) => touches(span, position))
  const isWanted = (name: Word) => (reference ? name === reference.target : touches(name, position))

  for (const block of loaded.treeOf(reference?.target.file ?? file)?.blocks ?? []) {
    const member = block.members.find(
      ({ kind, name }) => (kind === 'field' || kind === 'enumValue') && isWanted(name),
    )
    const { name } = member ?? block
    if (!isWanted(name)) continue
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
