import type { ModelOf, ModelProperty, Retyped, WithMembers } from './derived-client.js'
import type { UnknownKey } from './exactly.js'
import type { ModelTypes } from './fields.js'
import type { Inherited } from './values.js'

/** The argument of `$scope`: a `where` for each model that is to be confined. */
export type Scopes<Client> = {
  [Property in ModelProperty<Client>]?: ModelOf<Client[Property]>['where'] | Inherited<Property>
}

/** A `where` takes `undefined` to mean no condition, which a scope must not do. */
type Defined<Holder, Key extends keyof Holder> =
  object extends Pick<Holder, Key> ? unknown : NonNullable<unknown> | null

type KnownKeys<Given, Where> = {
  [Key in keyof Given]: Key extends keyof Where ? Defined<Given, Key> : UnknownKey<Key>
}

/** The compiler lets an inferred argument have further keys, so this names them. */
export type ExactScopes<Client, Given> = Given &
  NoInfer<{
    [Property in keyof Given]: Property extends ModelProperty<Client>
      ? KnownKeys<Given[Property], ModelOf<Client[Property]>['where']>
      : UnknownKey<Property>
  }>

/** The fields that a scope fixes to one value. */
type FixedBy<Where> = {
  [Name in keyof Where]-?: Where[Name] extends
    string | number | bigint | boolean | Date | null | { equals: unknown }
    ? Name
    : never
}[keyof Where]

type Optional<Input, Names> = Omit<Input, Names & keyof Input> &
  Partial<Pick<Input, Names & keyof Input>>

/** A model whose new rows and keys may leave out the fields that its scope fixes. */
export interface ScopedModel<Model extends ModelTypes, Fixed> {
  row: Model['row']
  fields: Model['fields']
  where: Model['where']
  key: Optional<Model['key'], Fixed>
  unique: Optional<Model['unique'], Fixed>
  create: Optional<Model['create'], Fixed>
  update: Model['update']
  select: Model['select']
  omit: Model['omit']
  orderBy: Model['orderBy']
}

/** The client with the models that a scope names. */
export type WithScopes<Client, Given> = WithMembers<
  Client,
  {
    readonly [Property in keyof Given & ModelProperty<Client>]: Retyped<
      Client[Property],
      ScopedModel<ModelOf<Client[Property]>, FixedBy<Given[Property]>>
    > &
      // With its old signature as a later overload, the compiler still takes it for the old type.
      Pick<Client[Property], 'withIndex' & keyof Client[Property]>
  }
>
