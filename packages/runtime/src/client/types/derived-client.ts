import type { Delegate, MODEL_TYPES } from './delegate.js'
import type { FedDelegate, IS_FED } from './fed-delegate.js'
import type { ModelTypes } from './fields.js'
import type { QueryFields } from './percolate-args.js'
import type { QueryDelegate } from './percolate.js'

/** The types of the model behind a property of a client. */
export type ModelOf<Member> = Member extends {
  [MODEL_TYPES](types: infer Model extends ModelTypes): void
}
  ? Model
  : never

/** The properties of a client that are models. */
export type ModelProperty<Client> = {
  [Property in keyof Client]: typeof MODEL_TYPES extends keyof Client[Property] ? Property : never
}[keyof Client]

/** The client with these members in place of its own. */
export type WithMembers<Client, Members> = Members & Omit<Client, keyof Members>

/** A model's object with other types, and still with the members that extensions gave it. */
export type Retyped<Old, Model extends ModelTypes, New = DelegateOf<Old, Model>> = [
  Exclude<keyof Old, keyof New>,
] extends [never]
  ? New
  : New & Omit<Old, keyof New>

type DelegateOf<Old, Model extends ModelTypes> = typeof IS_FED extends keyof Old
  ? FedDelegate<Model>
  : [QueryFields<Model['fields']>] extends [never]
    ? Delegate<Model>
    : QueryDelegate<Model>
