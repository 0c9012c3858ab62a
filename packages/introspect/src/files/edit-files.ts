import {
  parseSyntax,
  printSchema,
  type Block,
  type Member,
  type SourceFile,
  type Span,
} from '@es-schema/parser'
import type { Schema } from '@es-schema/schema'
import type { Warn } from '../pulled-index.js'
import type { BaseSchema } from './base-schema.js'
import { parseValid } from './parse-valid.js'

type Blocks = ReadonlyMap<string, Block>

/**
 * The text of each file after the pull. Only blocks that changed are printed again, each where it
 * stood, so the user's other text stays as it is. A line that the server's mapping contradicts is
 * kept as a comment above the line that replaces it.
 */
export function editFiles(base: BaseSchema, schema: Schema, warn: Warn): SourceFile[] {
  const before = blocksIn(printSchema(base.schema))
  const after = blocksIn(printSchema(schema))
  const written = base.files.map((file) => ({ file, blocks: blocksOf(file) }))
  const changed = written
    .flatMap(({ blocks }) => blocks)
    .filter((block) => {
      const [old, now] = [before.get(keyOf(block)), after.get(keyOf(block))]
      return old && now && textOf(old) !== textOf(now)
    })
  const earlier = changed.map((block) => ({
    path: block.file.path,
    text: commentOutReplacedLines(block, before, after, warn),
  }))
  const printed = blocksIn(printSchema(schema, { earlier }))

  const files = written.map(({ file, blocks }) => {
    const edits = blocks.filter((block) => changed.includes(block))
    const textFor = (block: Block) =>
      withLineEndingsOf(file, textOf(printed.get(keyOf(block)) ?? block))
    return {
      path: file.path,
      text: splice(
        file.text,
        edits.map((block) => ({ ...block, text: textFor(block) })),
      ),
    }
  })
  const added = [...after]
    .filter(([key]) => !before.has(key))
    .map(([, block]) => withDocText(block))
  return added.length === 0 ? files : append(files, base.newBlocksPath, added)
}

/** The files with these blocks appended. It throws rather than return a schema that has errors. */
export function withBlocks(base: BaseSchema, blocks: readonly string[]): readonly SourceFile[] {
  if (blocks.length === 0) return base.files
  const files = append(base.files, base.newBlocksPath, blocks)
  parseValid(
    files,
    'The pulled schema would have the errors above, so nothing was written.',
    'If they are in lines of yours, change those. Otherwise pull into a new file, with --schema.',
  )
  return files
}

function append(
  files: readonly SourceFile[],
  path: string,
  blocks: readonly string[],
): SourceFile[] {
  const file = files.find((candidate) => candidate.path === path) ?? { path, text: '' }
  const kept = file.text.trimEnd()
  const text = kept + withLineEndingsOf(file, `${kept && '\n\n'}${blocks.join('\n\n')}\n`)
  return [...files.filter((other) => other !== file), { path, text }]
}

/** The block as the user wrote it, with each line that is about to change repeated as a comment. */
function commentOutReplacedLines(block: Block, before: Blocks, after: Blocks, warn: Warn): string {
  const [old, now] = [before, after].map((blocks) => blocks.get(keyOf(block))?.members ?? [])
  const isReplaced = (member: Member) => {
    const lines = (members: readonly Member[] = []) =>
      members.filter((other) => isSameLine(other, member)).map(withoutAlignment)
    return lines(old).some((line) => !lines(now).includes(line))
  }
  const comments = block.members.filter(isReplaced).map((member) => {
    const name = (member.kind === 'blockAttribute' ? '@@' : '') + member.name.text
    warn(`${block.name.text}.${name} did not match the server. Your line is kept as a comment.`)
    const lines = textOf(member).split(/\r\n?|\n/)
    const offset = member.start - block.start
    const isFirst = /\n[ \t]*$/.test(textOf(block).slice(0, offset))
    const text = lines.map((line, number) => `// ${number === 0 ? 'was: ' : ''}${line}\n`).join('')
    return { start: offset, end: offset, text: isFirst ? text : `\n${text}` }
  })
  return splice(textOf(block), comments)
}

function isSameLine(one: Member, other: Member): boolean {
  return one.kind === other.kind && one.name.text === other.name.text
}

/** A line without the spaces that align it with its neighbours. */
function withoutAlignment(member: Member): string {
  return textOf(member).replace(/("(?:\\.|[^"\\])*")|\s+/g, '$1')
}

function splice(
  text: string,
  edits: readonly { start: number; end: number; text: string }[],
): string {
  return edits.reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  )
}

function withLineEndingsOf(file: SourceFile, text: string): string {
  return file.text.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text
}

function withDocText(block: Block): string {
  return [...(block.doc?.split('\n') ?? []).map((line) => `/// ${line}`), textOf(block)].join('\n')
}

function blocksIn(text: string): Blocks {
  return new Map(blocksOf({ path: '', text }).map((block) => [keyOf(block), block]))
}

function blocksOf(file: SourceFile): readonly Block[] {
  return parseSyntax(file).tree?.blocks ?? []
}

function keyOf({ kind, name }: Block): string {
  return `${kind} ${name.text}`
}

function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end)
}
