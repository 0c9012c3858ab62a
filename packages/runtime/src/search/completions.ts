import type { ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, type FieldKind } from '../aggregate/field-at-path.js'
import { optional } from '../errors/index.js'
import { expectFuzziness } from '../filter/index.js'
import type { Suggester } from './suggester.js'
import { expectTypedText } from './text-query.js'

const COMPLETION: FieldKind = {
  needs: "a Completion (for any other text, use `search` with the mode 'prefix')",
  has: (field) => field.type.name === 'Completion',
}
/** The server indexes this many characters of a completion, unless the mapping says otherwise. */
const INDEXED_CHARACTERS = 50
/** The index uses these as separators, and the server fails on them. */
const RESERVED = ['\0', '\x1e', '\x1f']

interface CompletionAnswer {
  readonly found?: readonly { readonly options: readonly { text: string; _score: number }[] }[]
}

export function completions(
  model: ResolvedModel,
  args: { readonly field?: unknown; readonly prefix?: unknown; readonly fuzziness?: unknown },
  take: number,
): Suggester {
  const field = expectFieldAt(model, args.field, 'field', COMPLETION)
  const typed = expectTypedText(args.prefix, 'prefix')
  const prefix = RESERVED.reduce((text, reserved) => text.replaceAll(reserved, ' '), typed)
    .slice(0, Number(field.mapping.max_input_length ?? INDEXED_CHARACTERS))
    .toWellFormed()
  const fuzziness = optional(args.fuzziness, 'fuzziness', expectFuzziness)
  const completion = {
    field: field.storedPath,
    size: take,
    skip_duplicates: true,
    ...(fuzziness && { fuzzy: { fuzziness, unicode_aware: true } }),
  }
  return {
    isEmpty: prefix.trim() === '',
    body: { _source: false, suggest: { found: { prefix, completion } } },
    read: ({ suggest }) =>
      ((suggest as CompletionAnswer | undefined)?.found?.[0]?.options ?? []).map(
        ({ text, _score: score }) => ({ text, score }),
      ),
  }
}
