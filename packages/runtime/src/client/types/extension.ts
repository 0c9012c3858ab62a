import type { ModelOf, ModelProperty, Retyped, WithMembers } from './derived-client.js'
import type { UnknownKey } from './exactly.js'
import type { Field, FieldTrait, ModelTypes, TraitOf, ValueOf } from './fields.js'
import type { QueryHooks } from './hooks.js'
import type { Inherited } from './values.js'

type At<Holder, Key> = Key extends keyof Holder ? Holder[Key] : object
type ModelKey<Client> = ModelProperty<Client> | '$allModels'

/** `$allModels` stands for each model. */
type MemberAt<Client, Key> = Client[Key extends keyof Client ? Key : ModelProperty<Client>]
type FieldsAt<Client, Key> = ModelOf<MemberAt<Client, Key>>['fields']
type SelectableAt<Client, Key> = KeysOfEach<ModelOf<MemberAt<Client, Key>>['select']>
type KeysOfEach<Union> = Union extends unknown ? keyof Union : never
type ValueOfEach<Fields, Name> = Fields extends unknown ? ValueOf<Fields, Name> : never

/** The `result` of an extension. `Needs` is inferred from it, and types each `compute`. */
export type ComputedFields<Client, Needs> = {
  [Key in keyof Needs]: {
    [Name in keyof Needs[Key]]: {
      /** The fields that `compute` reads. They are fetched whenever this one is wanted. */
      needs?: {
        [Need in keyof Needs[Key][Name]]: Need extends SelectableAt<Client, Key>
          ? Needs[Key][Name][Need]
          : never
      } & { [Need in SelectableAt<Client, Key>]?: true }
      /** Gives the field's value from those in `needs`. It runs when the field is first read. */
      compute(row: {
        [Need in keyof Needs[Key][Name]]: ValueOfEach<FieldsAt<Client, Key>, Need>
      }): unknown
    }
  }
}

/** What `this` has in a method of `model`, beside the model's own methods. */
export interface ExtensionContext<Client> {
  /** As the schema names the model, such as `Article`. */
  readonly $name: string
  /** The client without its last extension, and with the same scope. */
  readonly $parent: Client
}

type ModelMembers<Client> = {
  [Key in ModelKey<Client>]?:
    | (ThisType<MemberAt<Client, Key> & ExtensionContext<Client>> & Record<string, unknown>)
    | Inherited<Key>
}

type OnlyModels<Client, Part> = Part &
  NoInfer<{ [Key in keyof Part]: Key extends ModelKey<Client> ? unknown : UnknownKey<Key> }>

/** The argument of `$extends`. */
export interface Extension<Client, Needs, Results, Models, Members> {
  /** A name for the extension, for the reader. It changes nothing. */
  name?: string
  /** Hooks around calls, by model or `$allModels`, and then by method or `$allOperations`. */
  query?: QueryHooks<Client>
  /** Computed fields that rows get, by model or `$allModels`, and then by name. */
  result?: ComputedFields<Client, Needs> & OnlyModels<Client, Results>
  /** Further methods, by model or `$allModels`. Their `this` is the model, with its scope. */
  model?: ModelMembers<Client> & OnlyModels<Client, Models>
  /** Further methods of the client. */
  client?: Members & ThisType<Client & Members>
}

type Replace<Old, New> = Omit<Old, keyof New> & New
type ComputedValues<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { compute(row: never): infer Value } ? Value : never
}

/** A field for `$allModels` is only on the models that have all that it needs. */
type Fitting<Model extends ModelTypes, Fields> = {
  [
    Name in keyof Fields as keyof At<Fields[Name], 'needs'> extends keyof Model['select']
      ? Name
      : never
  ]: Fields[Name]
}

/** A model whose rows have these further values. */
export interface ComputingModel<Model extends ModelTypes, Values> {
  row: { [Name in keyof Replace<Model['row'], Values>]: Replace<Model['row'], Values>[Name] }
  fields: Replace<
    Model['fields'],
    { [Name in keyof Values]: Field<Values[Name], TraitOf<Model['fields'], Name> & FieldTrait> }
  >
  where: Model['where']
  key: Model['key']
  unique: Model['unique']
  create: Model['create']
  update: Model['update']
  select: Replace<Model['select'], { [Name in keyof Values]?: boolean | undefined }>
  omit: Replace<Model['omit'], { [Name in keyof Values]?: boolean | undefined }>
  orderBy: Model['orderBy']
}

type WithComputed<
  Member,
  Own,
  ForAll,
  Values = ComputedValues<Replace<Fitting<ModelOf<Member>, ForAll>, Own>>,
> = [keyof Values] extends [never]
  ? Member
  : Retyped<Member, ComputingModel<ModelOf<Member>, Values>>

/** A member of the same name as one of the model's comes first, and so is the one that is called. */
type WithMethods<Member, Methods> = [keyof Methods] extends [never] ? Member : Methods & Member

/** The client with all that an extension adds. */
export type WithExtension<Client, Results, Models, Members> = WithMembers<
  Client,
  Members & {
    readonly [Property in ModelProperty<Client>]: WithMethods<
      WithComputed<Client[Property], At<Results, Property>, At<Results, '$allModels'>>,
      Replace<At<Models, '$allModels'>, At<Models, Property>>
    >
  }
>
