import type { Schema } from '@es-schema/schema'
import { formatSchema } from '../format/format-schema.js'
import { isName } from '../syntax/is-name.js'
import type { SourceFile } from '../syntax/source-file.js'
import { blockKey, earlierComments, type BlockNotes, type Notes } from './earlier-comments.js'
import { outlineSchema, type Outlined, type OutlinedBlock } from './outline-schema.js'
import { quote } from './print-value.js'

export interface PrintOptions {
  /**
   * Files whose comments and blank lines are carried over, by block and field name. The comments of
   * a line that is gone move to the end of its block, and those of a block to the end of the text.
   */
  readonly earlier?: readonly SourceFile[]
}

/** Writes a schema as formatted text that parses to the same schema. */
export function printSchema(schema: Schema, { earlier = [] }: PrintOptions = {}): string {
  const { opening, blocks, closing } = earlierComments(earlier)
  const printed = outlineSchema(schema).flatMap((block) => {
    const key = blockKey(block.kind, block.name)
    const notes = blocks.get(key)
    blocks.delete(key)
    return [...printBlock(block, notes), '']
  })
  const orphans = [...blocks.values()].flatMap((notes) => [
    ...commentsOf(notes),
    ...unclaimed(notes),
  ])
  const { text, diagnostics } = formatSchema(
    [...opening, ...printed, ...orphans, ...closing].join('\n'),
  )
  if (text !== undefined) return text
  const [problem] = diagnostics
  throw new Error(
    `The schema cannot be written. ${problem?.message} Near: ${problem?.excerpt.text}`,
  )
}

function printBlock(block: OutlinedBlock, notes: BlockNotes | undefined): string[] {
  const name = notes?.name ?? block.name
  const firstAttribute = block.lines.findIndex((line) => line.text.startsWith('@@'))
  const body = block.lines.flatMap((line, index) => [
    ...(index === firstAttribute ? [''] : []),
    ...printLine(line, line.text, notes?.lines.get(line.name)?.shift()),
  ])
  const header = `${block.kind} ${isName(name) ? name : quote(name)} {`
  return [...printLine(block, header, notes), ...body, ...(notes ? unclaimed(notes) : []), '}']
}

function printLine({ doc }: Outlined, text: string, notes: Notes | undefined): string[] {
  const docLines = doc?.split(/\r\n?|\n/).map((line) => `/// ${line}`) ?? []
  return [...(notes?.before ?? []), ...docLines, [text, ...(notes?.after ?? [])].join(' ')]
}

function unclaimed({ lines, closing }: BlockNotes): string[] {
  return [...[...lines.values()].flat().flatMap(commentsOf), ...closing]
}

function commentsOf({ before, after }: Notes): string[] {
  return [...before, ...after].filter(Boolean)
}
