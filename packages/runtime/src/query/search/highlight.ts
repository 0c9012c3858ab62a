import {
  expectBoolean,
  expected,
  expectInteger,
  expectKeys,
  expectObject,
  optional,
  type ServerInfo,
} from '@es-schema/core'
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, FULL_TEXT, type FieldKind } from '../field-at-path.js'
import type { Query } from '../where/condition.js'

/** Just under the server's limit, past which one long text would fail the whole search. */
const ANALYZED_CHARACTERS = 999_999

export const MARK_TAGS = ['<mark>', '</mark>'] as const

const HIGHLIGHTABLE: FieldKind = {
  needs: 'a String or a Text that rows hold',
  has: (field) => FULL_TEXT.has(field) && field.origin === 'source',
}

export interface ParsedHighlight {
  readonly name: string
  readonly field: ResolvedField
  /** The field and its sub-fields, since a match is marked only in the one that matched. */
  readonly paths: readonly string[]
  /** Put in by the client, so that the server's own tags tell it where the marks are. */
  readonly tags: readonly string[] | undefined
  readonly settings: {
    readonly fragment_size?: number | undefined
    readonly number_of_fragments?: number | undefined
    readonly require_field_match?: boolean | undefined
  }
}

export function parseHighlights(model: ResolvedModel, input: unknown): ParsedHighlight[] {
  if (input === undefined) return []
  return Object.entries(expectObject(input, 'highlight')).flatMap(([name, choice]) => {
    if (choice === undefined || choice === false) return []
    const path = `highlight.${name}`
    const field = expectFieldAt(model, name, path, HIGHLIGHTABLE)
    const options = choice === true ? { tags: undefined, settings: {} } : parseOptions(choice, path)
    return { name, field, paths: analysedPaths(field), ...options }
  })
}

/** Until the server is known, it is taken to be Elasticsearch. */
export function compileHighlights(
  highlights: readonly ParsedHighlight[],
  query: Query,
  server: ServerInfo | undefined,
) {
  const limitKey = server ? server.highlightLimitKey : 'max_analyzed_offset'
  return {
    encoder: 'html',
    pre_tags: [MARK_TAGS[0]],
    post_tags: [MARK_TAGS[1]],
    ...(limitKey && { [limitKey]: ANALYZED_CHARACTERS }),
    highlight_query: query,
    fields: Object.fromEntries(
      highlights.flatMap(({ paths, settings }) => paths.map((path) => [path, settings])),
    ),
  }
}

function analysedPaths(field: ResolvedField): string[] {
  const { textPath, storedPath, textSubfields, languagePaths } = field
  const subfields = textSubfields.map((name) => `${storedPath}.${name}`)
  return [...new Set([textPath ?? storedPath, ...Object.values(languagePaths ?? {}), ...subfields])]
}

function parseOptions(input: unknown, path: string): Pick<ParsedHighlight, 'tags' | 'settings'> {
  const args = expectKeys(input, path, ['tags', 'fragmentSize', 'fragments', 'requireFieldMatch'])
  const tags = optional(args.tags, `${path}.tags`, expectTags)
  const count = (name: 'fragmentSize' | 'fragments', min: number, max: number) =>
    optional(args[name], `${path}.${name}`, (value, at) => expectInteger(value, at, min, max))
  const settings = {
    fragment_size: count('fragmentSize', 1, ANALYZED_CHARACTERS),
    number_of_fragments: count('fragments', 0, 1000),
    require_field_match: optional(
      args.requireFieldMatch,
      `${path}.requireFieldMatch`,
      expectBoolean,
    ),
  }
  return { tags, settings }
}

function expectTags(value: unknown, path: string): readonly string[] {
  if (Array.isArray(value) && value.length === 2 && value.every((tag) => typeof tag === 'string'))
    return value
  throw expected(path, `an opening and a closing tag, such as ['<b>', '</b>']`, value)
}
