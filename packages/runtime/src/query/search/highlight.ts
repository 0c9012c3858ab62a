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

const HIGHLIGHTABLE: FieldKind = {
  needs: 'a String or a Text that rows hold',
  has: (field) => FULL_TEXT.has(field) && field.origin === 'source',
}

export interface ParsedHighlight {
  readonly name: string
  /** The field and its sub-fields, since a match is marked only in the one that matched. */
  readonly paths: readonly string[]
  readonly settings: Readonly<Record<string, unknown>>
}

export function parseHighlights(model: ResolvedModel, input: unknown): ParsedHighlight[] {
  if (input === undefined) return []
  return Object.entries(expectObject(input, 'highlight')).flatMap(([name, choice]) => {
    if (choice === undefined || choice === false) return []
    const path = `highlight.${name}`
    const paths = analysedPaths(expectFieldAt(model, name, path, HIGHLIGHTABLE))
    return { name, paths, settings: choice === true ? {} : parseSettings(choice, path) }
  })
}

/** Until the server is known, it is taken to be Elasticsearch. */
export function compileHighlights(
  highlights: readonly ParsedHighlight[],
  query: Query,
  server: ServerInfo | undefined,
) {
  return {
    encoder: 'html',
    pre_tags: ['<mark>'],
    post_tags: ['</mark>'],
    [server?.highlightLimitKey ?? 'max_analyzed_offset']: ANALYZED_CHARACTERS,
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

function parseSettings(input: unknown, path: string): ParsedHighlight['settings'] {
  const args = expectKeys(input, path, ['tags', 'fragmentSize', 'fragments', 'requireFieldMatch'])
  const tags = optional(args.tags, `${path}.tags`, expectTags)
  const count = (name: 'fragmentSize' | 'fragments', min: number, max: number) =>
    optional(args[name], `${path}.${name}`, (value, at) => expectInteger(value, at, min, max))
  return {
    ...(tags && { pre_tags: [tags[0]], post_tags: [tags[1]] }),
    fragment_size: count('fragmentSize', 1, ANALYZED_CHARACTERS),
    number_of_fragments: count('fragments', 0, 1000),
    require_field_match: optional(
      args.requireFieldMatch,
      `${path}.requireFieldMatch`,
      expectBoolean,
    ),
  }
}

function expectTags(value: unknown, path: string): readonly string[] {
  if (Array.isArray(value) && value.length === 2 && value.every((tag) => typeof tag === 'string'))
    return value
  throw expected(path, `an opening and a closing tag, such as ['<b>', '</b>']`, value)
}
