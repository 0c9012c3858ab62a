import { optional, storedValue, type Stored, type StoredObject } from '@es-schema/core'
import { isRecord, type ResolvedModel } from '@es-schema/schema'
import { expectFieldAt, type FieldKind } from '../field-at-path.js'
import { expectFuzziness } from '../where/index.js'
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

interface Option {
  readonly text: string
  readonly _score: number
  readonly _source?: StoredObject
}

interface CompletionResponse {
  readonly found?: readonly { readonly options: readonly Option[] }[]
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
    body: { _source: [field.storedPath], suggest: { found: { prefix, completion } } },
    read: ({ suggest }) =>
      ((suggest as CompletionResponse | undefined)?.found?.[0]?.options ?? []).map((option) => ({
        text: wholeText(option, field.storedPath),
        score: option._score,
      })),
  }
}

/** The server gives only as much of a long value as it indexed. */
function wholeText({ text, _source = {} }: Option, path: string): string {
  const inputs = inputsOf(storedValue(_source, path))
  return inputs.includes(text) ? text : (inputs.find((input) => input.startsWith(text)) ?? text)
}

function inputsOf(stored: Stored | undefined): string[] {
  if (Array.isArray(stored)) return stored.flatMap(inputsOf)
  if (isRecord(stored)) return inputsOf(stored.input)
  return typeof stored === 'string' ? [stored] : []
}
