import type { OneKeyOf } from './exactly.js'
import type { OneOrMany } from './values.js'

/** One operator. An operand that is `undefined` leaves the field alone. */
type OneOperator<Operands> = OneKeyOf<{ [Name in keyof Operands]: Operands[Name] | undefined }>

/** A new value. `undefined` leaves the field alone. */
export type Update<Value> = Value | { set: Value | undefined } | undefined

export type NumberUpdate<Value, Null = never> =
  | Value
  | Null
  | OneOperator<{
      set: Value | Null
      increment: Value
      decrement: Value
      multiply: Value
      divide: Value
    }>
  | undefined

export type ListUpdate<Item> =
  | readonly Item[]
  | OneOperator<{ set: readonly Item[]; push: OneOrMany<Item>; remove: OneOrMany<Item> }>
  | undefined

/** For an embedded type with a field named like an operator, where a bare object could mean either. */
export type LongObjectUpdate<Whole, Changes, Null = never> =
  Null | OneOperator<{ set: Whole | Null; update: Changes }> | undefined

/** A bare object replaces the stored one, and `{ update }` merges into it. */
export type ObjectUpdate<Whole, Changes, Null = never> =
  Whole | LongObjectUpdate<Whole, Changes, Null>
