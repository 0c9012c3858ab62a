import type { OneKeyOf } from './exactly.js'
import type { OneOrMany } from './values.js'

/** One operator. An operand that is `undefined` leaves the field alone. */
type OneOperator<Operands> = OneKeyOf<{ [Name in keyof Operands]: Operands[Name] | undefined }>

/** A new value. `undefined` leaves the field alone. */
export type Update<Value> =
  | Value
  | {
      /** Sets the field to this value. A bare value means the same. */
      set: Value | undefined
    }
  | undefined

export type NumberUpdate<Value, Null = never> =
  | Value
  | Null
  | OneOperator<{
      /** Sets the field to this value. A bare value means the same. */
      set: Value | Null
      /** Adds this to the stored number, atomically. A null stays null. */
      increment: Value
      /** Subtracts this from the stored number, atomically. A null stays null. */
      decrement: Value
      /** Multiplies the stored number by this, atomically. A null stays null. */
      multiply: Value
      /** Divides the stored number by this. A result that the field cannot hold is refused. */
      divide: Value
    }>
  | undefined

export type ListUpdate<Item> =
  | readonly Item[]
  | OneOperator<{
      /** Replaces the whole list. A bare list means the same. */
      set: readonly Item[]
      /** Appends one element, or a list of them. */
      push: OneOrMany<Item>
      /** Takes out every element that equals this one, or one of a list. */
      remove: OneOrMany<Item>
    }>
  | undefined

/** For an embedded type with a field named like an operator, where a bare object could mean either. */
export type LongObjectUpdate<Whole, Changes, Null = never> =
  | Null
  | OneOperator<{
      /** Replaces the whole object. */
      set: Whole | Null
      /** Changes these fields of the object, and keeps the others. */
      update: Changes
    }>
  | undefined

/** A bare object replaces the stored one, and `{ update }` merges into it. */
export type ObjectUpdate<Whole, Changes, Null = never> =
  Whole | LongObjectUpdate<Whole, Changes, Null>
