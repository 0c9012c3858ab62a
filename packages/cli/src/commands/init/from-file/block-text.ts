// The text of the blocks that `init --from` and `pull --from` write.
import { formatSchema } from '@es-schema/parser'

const DEFAULT_FIELD_LIMIT = 1000

/** A block with a blank line between its groups of lines. `formatted` lays it out. */
export function blockText(kind: string, name: string, ...groups: (readonly string[])[]): string {
  const paragraphs = groups.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'))
  return `${kind} ${name} {\n${paragraphs.join('\n\n')}\n}\n`
}

export function formatted(text: string): string {
  return formatSchema(text).text ?? text
}

/** A comment may quote the user's data, whose text must not end the comment's line. */
export function commented(lines: readonly string[]): string {
  return lines.map((line) => `// ${line.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`).join('\n')
}

/** The line that a model needs if its mapping has about so many fields. */
export function fieldLimit(mapped: number): string[] {
  const isNear = mapped > DEFAULT_FIELD_LIMIT * 0.9
  return isNear ? [`@@settings({ "mapping.total_fields.limit": ${mapped * 2} })`] : []
}
