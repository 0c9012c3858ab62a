import type { Column, Lacks, ModelTypes } from './fields.js'
import type { Inherited, InputOf } from './values.js'

type IsComparable<Line> =
  Column<Line, 'value'> extends string | number | bigint | boolean | Date | null
    ? Lacks<Line, 'inner' | 'virtual' | 'extra' | 'complete'>
    : never

type Guard<Value> =
  | Value
  | {
      /** The value that the row must have. A bare value means the same. */
      equals: Value
    }

type GuardsOn<Fields, Names extends keyof Fields> = {
  [Name in Names]?: Guard<InputOf<Column<Fields[Name], 'value'>>> | Inherited<Name>
}

/** Values that the row must have. If it lacks one, a write is a `CONFLICT` and a read finds nothing. */
export type Guards<Fields> = GuardsOn<
  Fields,
  { [Name in keyof Fields]: Name & IsComparable<Fields[Name]> }[keyof Fields]
>

export type Unique<Model extends ModelTypes> = Model['key'] & Guards<Model['fields']>
