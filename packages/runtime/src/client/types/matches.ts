import type { IfOff, IfOn } from './exactly.js'
import type { ElementOf, FieldsWith, ValueOf } from './fields.js'
import type { SomeOf } from './values.js'

export interface MatchesOptions {
  /** The most elements to give. The default is the index's limit, which is normally 100. */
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
  /** The elements that matched, in the order of their list. */
  items: Element[]
  /** Whether more elements matched than were given. */
  hasMore: boolean
}

export type MatchResults<Fields, Asked> = {
  -readonly [Name in keyof Asked as IfOn<Name, Asked[Name]>]:
    MatchingElements<ElementOf<Fields, Name>> | IfOff<Asked[Name]>
}
