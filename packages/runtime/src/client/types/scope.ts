import type { ModelOf, ModelProperty, Retyped, WithMembers } from './derived-client.js'
import type { Exactly } from './exactly.js'
import type { ModelTypes } from './fields.js'

/** The argument of `$scope`: a `where` for each model that is to be confined. */
export type Scopes<Client> = {
  [Property in ModelProperty<Client>]?: ModelOf<Client[Property]>['where']
}

/** A `where` takes `undefined` to mean no condition, which a scope must not do. */
type Defined<Given> = Given extends Date
  ? Given
  : Given extends object
    ? { [Key in keyof Given]: Defined<Exclude<Given[Key], undefined>> }
    : Given

export type ExactScopes<Client, Given> = Exactly<Given, Scopes<Client>> & NoInfer<Defined<Given>>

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

/** What `$scope` gives. It can be passed wherever an `EsClient` is taken. */
export type ScopedClient<Client, Base, Given> = WithMembers<
  Client,
  Base,
  {
    readonly [Property in keyof Given & ModelProperty<Client>]: Retyped<
      Client[Property],
      ScopedModel<ModelOf<Client[Property]>, FixedBy<Given[Property]>>
    >
  }
>
