import type { ModelTypes, TraitOf, ValueOf } from './fields.js'
import type { Inherited, InputOf } from './values.js'

type Comparable = string | number | bigint | boolean | Date | null
type Unguarded = 'inner' | 'virtual' | 'extra' | 'complete'

type GuardKey<Fields, Name> = [TraitOf<Fields, Name> & Unguarded] extends [never]
  ? ValueOf<Fields, Name> extends Comparable
    ? Name
    : never
  : never

type Guard<Value> = Value | { equals: Value }

/** Values that the row must have. If it lacks one, a write is a `CONFLICT` and a read finds nothing. */
export type Guards<Fields, Key> = {
  [Name in keyof Fields as Name extends Key ? never : GuardKey<Fields, Name>]?:
    Guard<InputOf<ValueOf<Fields, Name>>> | Inherited<Name>
}

export type Unique<Model extends ModelTypes> = Model['key'] &
  Guards<Model['fields'], keyof Model['key']>
