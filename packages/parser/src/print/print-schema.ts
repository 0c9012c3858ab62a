import type { Schema } from '@es-schema/schema'
import { formatSchema } from '../format/format-schema.js'
import { isName } from '../syntax/is-name.js'
import type { SourceFile } from '../syntax/source-file.js'
import { blockKey, earlierComments, type BlockComments, type Comments } from './earlier-comments.js'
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
    const comments = blocks.get(key)
    blocks.delete(key)
    return [...printBlock(block, comments), '']
  })
  const orphans = [...blocks.values()].flatMap((comments) => [
    ...commentsOf(comments),
    ...leftoverComments(comments),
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

function printBlock(block: OutlinedBlock, comments: BlockComments | undefined): string[] {
  const name = comments?.name ?? block.name
  const firstAttribute = block.lines.findIndex((line) => line.text.startsWith('@@'))
  const body = block.lines.flatMap((line, index) => [
    ...(index === firstAttribute ? [''] : []),
    ...printLine(line, line.text, comments?.lines.get(line.name)?.shift()),
  ])
  const header = `${block.kind} ${isName(name) ? name : quote(name)} {`
  return [
    ...printLine(block, header, comments),
    ...body,
    ...(comments ? leftoverComments(comments) : []),
    '}',
  ]
}

function printLine({ doc }: Outlined, text: string, comments: Comments | undefined): string[] {
  const docLines = doc?.split(/\r\n?|\n/).map((line) => `/// ${line}`) ?? []
  return [...(comments?.before ?? []), ...docLines, [text, ...(comments?.after ?? [])].join(' ')]
}

function leftoverComments({ lines, closing }: BlockComments): string[] {
  return [...[...lines.values()].flat().flatMap(commentsOf), ...closing]
}

function commentsOf({ before, after }: Comments): string[] {
  return [...before, ...after].filter(Boolean)
}
