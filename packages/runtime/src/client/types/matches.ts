import type { IfOff, IfOn } from './exactly.js'
import type { ElementOf, FieldsWith, ValueOf } from './fields.js'
import type { SomeOf } from './values.js'

export interface MatchesOptions {
  /** At most how many elements. By default the server's limit, which is 100. */
  take?: number | undefined
}

type ParentsOf<Path> = Path extends `${infer First}.${infer Rest}`
  ? First | `${First}.${ParentsOf<Rest>}`
  : never

type Lists<Fields, Name> = Name extends keyof Fields
  ? ValueOf<Fields, Name> extends readonly object[]
    ? Name
    : never
  : never

export type Matches<Fields> = SomeOf<
  Lists<Fields, ParentsOf<FieldsWith<Fields, 'nested'>>>,
  boolean | MatchesOptions
>

export interface MatchingElements<Element> {
  /** In the order of their list. */
  items: Element[]
  /** More elements have matched than `take`. */
  hasMore: boolean
}

export type MatchResults<Fields, Asked> = {
  -readonly [Name in keyof Asked as IfOn<Name, Asked[Name]>]:
    MatchingElements<ElementOf<Fields, Name>> | IfOff<Asked[Name]>
}
