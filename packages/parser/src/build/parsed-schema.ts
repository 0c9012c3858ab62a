import type {
  AnalysisBlock,
  EmbeddedType,
  EnumType,
  Field,
  Model,
  Pipeline,
  Schema,
} from '@es-schema/schema'
import type { Span } from '../syntax/source-file.js'
import type { Block, Call, FieldNode, SyntaxTree, Word } from '../syntax/syntax-tree.js'

/**
 * The schema as read from its files, before the rules have checked it. Each part keeps its syntax
 * node.
 */
export interface ParsedSchema {
  readonly schema: Schema
  readonly trees: readonly SyntaxTree[]
  readonly models: readonly ParsedModel[]
  readonly types: ReadonlyMap<string, ParsedType>
  readonly enums: readonly ParsedEnum[]
  readonly analysis: readonly ParsedAnalysisBlock[]
  readonly pipelines: readonly ParsedPipeline[]
  readonly copies: readonly CopyToLink[]
  readonly references: readonly Reference[]
  /** The size of each model, except those that are recursive, too deep or too large. */
  readonly sizes: ReadonlyMap<ParsedModel, MappingSize>
}

export interface ParsedField {
  readonly node: FieldNode
  readonly field: Field
  /** The valid attributes by name. For one that repeats, this is its first use. */
  readonly attributes: ReadonlyMap<string, Call>
}

export interface ParsedFieldSet {
  readonly node: Block
  /** A field whose type is unknown is left out. */
  readonly fields: readonly ParsedField[]
}

export interface ParsedType extends ParsedFieldSet {
  readonly type: EmbeddedType
}

export interface ParsedModel extends ParsedFieldSet {
  readonly model: Model
  readonly attributes: ReadonlyMap<string, Call>
}

export interface ParsedEnum {
  readonly node: Block
  readonly type: EnumType
}

export interface ParsedAnalysisBlock {
  readonly node: Block
  readonly block: AnalysisBlock
}

export interface ParsedPipeline {
  readonly node: Block
  readonly pipeline: Pipeline
}

/** A use of a name, and that name in its declaration. */
export interface Reference {
  readonly span: Span
  readonly target: Word
}

/** The embedded fields that lead from a model to a field, followed by the field itself. */
export type FieldPath = readonly ParsedField[]

/** One target of a `@copyTo`, in one model. */
export interface CopyToLink {
  readonly word: Word
  readonly source: FieldPath
  readonly target: FieldPath
}

/**
 * How much a model or type maps, with its embedded types expanded. `copies` says that it has a
 * `@copyTo`.
 */
export interface MappingSize {
  readonly fields: number
  readonly subfields: number
  readonly objects: number
  readonly depth: number
  readonly copies: boolean
}
