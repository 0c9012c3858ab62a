import { optional, type Arguments } from '@es-schema/core'
import type { ResolvedField, ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, type FieldKind } from '../field-at-path.js'
import type { SearchBody } from '../request/search-request.js'
import { expectFuzziness } from '../where/full-text.js'
import { expectSearchText } from './text-query.js'

const COMPLETION: FieldKind = {
  needs: "a Completion (for any other text, use `search` with the mode 'prefix')",
  has: (field) => field.traits.kind === 'completion',
}
/** The server indexes this many characters of a completion, unless the mapping says otherwise. */
const INDEXED_CHARACTERS = 50
/** The index uses these as separators, and the server fails on them. */
const RESERVED = ['\0', '\x1e', '\x1f']
/** How many completions of the letters are asked for, to find those with the right digits. */
export const DIGIT_CANDIDATES = 1000

/** Values of a `Completion` field that start with a prefix. */
export interface CompletionQuery {
  readonly kind: 'completion'
  readonly field: ResolvedField
  readonly prefix: string
  readonly fuzziness: number | string | undefined
  /** The prefix has digits, and the field has the server's default analyzer, which drops them. */
  readonly checksDigits: boolean
}

export function parseCompletion(
  model: ResolvedModel,
  args: Arguments<['field', 'prefix', 'fuzziness']>,
): CompletionQuery {
  const field = expectFieldAt(model, args.field, 'field', COMPLETION)
  const typed = expectSearchText(args.prefix, 'prefix')
  const prefix = RESERVED.reduce((text, reserved) => text.replaceAll(reserved, ' '), typed)
    .slice(0, Number(field.mapping.max_input_length ?? INDEXED_CHARACTERS))
    .toWellFormed()
  const fuzziness = optional(args.fuzziness, 'fuzziness', expectFuzziness)
  const checksDigits = (field.mapping.analyzer ?? 'simple') === 'simple' && /\p{N}/u.test(prefix)
  return { kind: 'completion', field, prefix, fuzziness, checksDigits }
}

/** Nothing of such a prefix is in the index, so any value may be a completion of it. */
export function isOnlyDigits({ prefix, checksDigits }: CompletionQuery): boolean {
  return checksDigits && !/\p{L}/u.test(prefix)
}

export function completionBody(query: CompletionQuery, take: number): SearchBody {
  const { field, prefix, fuzziness, checksDigits } = query
  const completion = {
    field: field.storedPath,
    size: checksDigits ? DIGIT_CANDIDATES : take,
    skip_duplicates: true,
  }
  const fuzzy = fuzziness && { fuzzy: { fuzziness, unicode_aware: true } }
  const found = isOnlyDigits(query)
    ? { regex: '.*', completion }
    : { prefix, completion: { ...completion, ...fuzzy } }
  return { _source: [field.storedPath], suggest: { found } }
}
