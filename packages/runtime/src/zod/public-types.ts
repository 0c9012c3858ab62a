import type { z } from 'zod'
import type { ModelTypes } from '../types/index.js'

type Schema<Value> = z.ZodType<Value, Value>

/** A zod object, so it has `shape`, `pick`, `omit`, `extend` and `partial`. */
export type ObjectSchema<Value> = z.ZodObject<
  {
    [Key in keyof Value]-?: object extends Pick<Value, Key>
      ? z.ZodOptional<Schema<Exclude<Value[Key], undefined>>>
      : Schema<Value[Key]>
  },
  z.core.$strict
>

export interface ModelSchemas<Model extends ModelTypes> {
  readonly row: ObjectSchema<Model['row']>
  readonly create: ObjectSchema<Model['create']>
  readonly update: ObjectSchema<Model['update']>
  readonly where: Schema<Model['where']>
  readonly unique: Schema<Model['unique']>
  readonly select: Schema<Model['select']>
  readonly omit: Schema<Model['omit']>
  readonly orderBy: Schema<Model['orderBy']>
}

export interface ZodSchemas {
  enum<Value extends string>(name: string): z.ZodEnum<{ [Name in Value]: Name }>
  model<Model extends ModelTypes>(name: string): ModelSchemas<Model>
}
