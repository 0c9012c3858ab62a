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

export interface ModelSchemas<Model extends ModelTypes> {
  readonly row: ObjectSchema<Model['row']>
  readonly create: ObjectSchema<Model['create']>
  readonly update: ObjectSchema<Model['update']>
  readonly where: ValueSchema<Model['where']>
  readonly unique: ValueSchema<Model['unique']>
  readonly select: ValueSchema<Model['select']>
  readonly omit: ValueSchema<Model['omit']>
  readonly orderBy: ValueSchema<Model['orderBy']>
}

export interface ZodSchemas {
  enum<Value extends string>(name: string): EnumSchema<Value>
  model<Model extends ModelTypes>(name: string): ModelSchemas<Model>
  queryParams<Client>(): QueryParams<Client>
}
