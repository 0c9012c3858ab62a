import type { CallOptions } from '@es-schema/core'
import type { FieldsWith, NotNested } from './fields.js'
import type { Fuzziness } from './operators.js'
import type { ReadOptions } from './read-args.js'

export type SuggestArgs<Fields> = CallOptions & {
  /** The most suggestions to give. The default is 5, and the limit 100. */
  take?: number | undefined
  /** Settings that few reads need, such as `routing` and `fresh`. */
  options?: ReadOptions | undefined
} & (
    | {
        /** The `Completion` field whose values are offered. */
        field: FieldsWith<Fields, 'complete'>
        /** The start of a value, as far as the user has typed it. */
        prefix: string
        /** How many typos the prefix may have. */
        fuzziness?: Fuzziness | undefined
        text?: undefined
      }
    | {
        /** The `String` or `Text` field whose words are the corrections. */
        field: NotNested<Fields, FieldsWith<Fields, 'text'>>
        /** The text to correct. Words that no row has are replaced. */
        text: string
        prefix?: undefined
        fuzziness?: undefined
      }
  )

export interface Suggestion {
  /** The completed value, or the whole text with its corrections. */
  text: string
  /** How good the suggestion is beside the others. Higher is better. */
  score: number
}
