import type { FieldType } from './field-types.js'
import type { JsonObject, JsonValue } from './json.js'
import type { Language } from './language/languages.js'
import type { FieldJoin, ModelSource } from './sources.js'

/**
 * A checked schema, as plain JSON. Generated clients carry it, so its shape is a released format:
 * add optional keys, and never change the meaning of one. A key that does not apply is absent.
 */
export interface Schema {
  readonly datasource: Datasource
  readonly generator: GeneratorConfig
  readonly enums: readonly EnumType[]
  readonly types: readonly EmbeddedType[]
  readonly models: readonly Model[]
  readonly analysis: readonly AnalysisBlock[]
  readonly pipelines?: readonly Pipeline[]
  readonly sources?: readonly Source[]
}

/** A literal, or `env("NAME", "fallback")`, which is read when the program runs. */
export type ConfigValue = string | { readonly env: string; readonly fallback?: string }

export const SYNC_MODES = ['smooth', 'recreate', 'verify', 'manual'] as const
export type SyncMode = (typeof SYNC_MODES)[number]

export const PROVIDERS = ['elasticsearch', 'elasticsearch-serverless', 'opensearch'] as const
export type Provider = (typeof PROVIDERS)[number]

/** Amazon's names for OpenSearch Service and OpenSearch Serverless. */
export const AWS_SERVICES = ['es', 'aoss'] as const
export type AwsService = (typeof AWS_SERVICES)[number]

export interface Datasource {
  readonly url?: readonly ConfigValue[]
  readonly cloudId?: ConfigValue
  readonly apiKey?: ConfigValue
  readonly username?: ConfigValue
  readonly password?: ConfigValue
  readonly caFile?: ConfigValue
  readonly certFile?: ConfigValue
  readonly keyFile?: ConfigValue
  readonly keyPassphrase?: ConfigValue
  readonly proxy?: ConfigValue
  readonly provider?: ConfigValue
  readonly awsRegion?: ConfigValue
  readonly awsService?: ConfigValue
  readonly prefix?: ConfigValue
  readonly sync?: ConfigValue
  /** Already applied to every `storedName`. */
  readonly naming?: 'snake_case'
  /** For each model that has none of its own. */
  readonly language?: Language
}

export const SOURCE_PROVIDERS = ['postgresql'] as const

/** A database that the feed copies models from. */
export interface Source {
  readonly name: string
  readonly provider: (typeof SOURCE_PROVIDERS)[number]
  readonly url: ConfigValue
}

export interface GeneratorConfig {
  /** Relative to the schema. */
  readonly output?: string
  readonly importExtension?: string
  /** TypeScript, which is the default, or JavaScript with declarations. */
  readonly emit?: 'ts' | 'js'
}

export interface EnumType {
  readonly name: string
  readonly doc?: string
  readonly values: readonly EnumValue[]
}

export interface EnumValue {
  readonly name: string
  readonly storedName: string
  readonly doc?: string
}

export interface EmbeddedType {
  readonly name: string
  readonly doc?: string
  readonly fields: readonly Field[]
}

export interface Model {
  readonly name: string
  readonly doc?: string
  /** Without the prefix. */
  readonly indexName: string
  readonly renamedFrom?: string
  readonly fields: readonly Field[]
  /** The name of the `@id` field, or the names in `@@id`. */
  readonly id: readonly string[]
  /** Set by `@id(stored: false)`. */
  readonly idStored?: false
  /** The name of the `@routing` field. */
  readonly routing?: string
  readonly settings?: JsonObject
  readonly mapping?: JsonObject
  /** Without the prefix. */
  readonly aliases?: readonly string[]
  /** An index pattern, without the prefix. */
  readonly template?: string
  /** The name of the index's default pipeline, without the prefix. */
  readonly pipeline?: string
  /** Set by `@@external`: the index is someone else's, and only its rows are ever changed. */
  readonly external?: true
  readonly language?: Language
  /** One list for each `@@synonyms`. The client applies them, so they are no part of the index. */
  readonly synonyms?: readonly SynonymList[]
  /** Set by `@@source`: the feed writes its rows, and programs only read them. */
  readonly source?: ModelSource
}

export interface SynonymList {
  /** Checked rules, as `parseSynonymRule` reads them. */
  readonly rules: readonly string[]
  /** Where the rules were read from, relative to the schema. */
  readonly file?: string
}

export type Arity = 'required' | 'optional' | 'list'

/** What follows the name of a field's type in a schema. */
export const ARITY_SUFFIXES: Readonly<Record<Arity, string>> = {
  required: '',
  optional: '?',
  list: '[]',
}

export type DefaultFunction = 'now' | 'uuid' | 'uuid7' | 'ulid' | 'nanoid'

/** A constant holds a `BigInt` or a `Decimal` as digits, a `DateTime` as ISO text, `Bytes` as base64, an enum value by name. */
export type FieldDefault =
  { readonly kind: 'constant'; readonly value: JsonValue } | { readonly kind: DefaultFunction }

export interface Subfield {
  readonly name: string
  readonly analyzer?: string
  readonly searchAnalyzer?: string
}

export interface Field {
  readonly name: string
  readonly storedName: string
  readonly type: FieldType
  readonly arity: Arity
  readonly doc?: string
  readonly default?: FieldDefault
  readonly updatedAt?: true
  /** The earlier stored name. */
  readonly renamedFrom?: string
  readonly analyzer?: string
  readonly searchAnalyzer?: string
  readonly normalizer?: string
  readonly subfields?: readonly Subfield[]
  readonly boost?: number
  /** Names of fields of the model, with dots into embedded objects. */
  readonly copyTo?: readonly string[]
  readonly searchOnly?: true
  readonly format?: string
  /** The decimal places of a `Decimal`. */
  readonly scale?: number
  readonly dims?: number
  readonly similarity?: string
  /** The name of the model that a `Query` is for. */
  readonly target?: string
  /** The script of a runtime field. */
  readonly runtime?: string
  /** Set by `@column`: the column that the feed reads, where it has another name than the field. */
  readonly column?: string
  /** Set by `@from`: the feed reads the field from a related table. */
  readonly from?: FieldJoin
  readonly mapping?: JsonObject
}

export const ANALYSIS_KINDS = [
  'analyzer',
  'normalizer',
  'tokenizer',
  'filter',
  'charFilter',
] as const
export type AnalysisKind = (typeof ANALYSIS_KINDS)[number]

export interface AnalysisBlock {
  readonly kind: AnalysisKind
  readonly name: string
  /** Elasticsearch's own keys; references to other blocks are their names. */
  readonly settings: JsonObject
}

/** An ingest pipeline. */
export interface Pipeline {
  /** Without the prefix. */
  readonly name: string
  /** `description`, `processors` and `on_failure`. Calls of other pipelines lack the prefix. */
  readonly body: JsonObject
}
