import type { z } from 'zod'
import type { ModelTypes } from '../client/types/index.js'
import type { QueryParams } from './params/params-types.js'

// Each schema has a name of ours, since under pnpm a project's declarations cannot name zod's.

export type ValueSchema<Value> = z.ZodType<Value, Value>

export type EnumSchema<Value extends string> = z.ZodEnum<{ [Name in Value]: Name }>

/** A zod object, so it has `shape`, `pick`, `omit`, `extend` and `partial`. */
export type ObjectSchema<Value> = z.ZodObject<
  {
    [Key in keyof Value]-?: object extends Pick<Value, Key>
      ? z.ZodOptional<ValueSchema<Exclude<Value[Key], undefined>>>
      : ValueSchema<Value[Key]>
  },
  z.core.$strict
>

/** The zod schemas of one model, which a generated `zod.ts` exports by name. */
export interface ModelSchemas<Model extends ModelTypes> {
  /** Checks a whole row. */
  readonly row: ObjectSchema<Model['row']>
  /** Checks the `data` of a `create`. */
  readonly create: ObjectSchema<Model['create']>
  /** Checks the `data` of an `update`. */
  readonly update: ObjectSchema<Model['update']>
  /** Checks the `where` of a read. */
  readonly where: ValueSchema<Model['where']>
  /** Checks a `where` that names one row. */
  readonly unique: ValueSchema<Model['unique']>
  /** Checks a `select`. */
  readonly select: ValueSchema<Model['select']>
  /** Checks an `omit`. */
  readonly omit: ValueSchema<Model['omit']>
  /** Checks an `orderBy`. */
  readonly orderBy: ValueSchema<Model['orderBy']>
}

export interface ZodSchemas {
  enum<Value extends string>(name: string): EnumSchema<Value>
  model<Model extends ModelTypes>(name: string): ModelSchemas<Model>
  queryParams<Client>(): QueryParams<Client>
}
