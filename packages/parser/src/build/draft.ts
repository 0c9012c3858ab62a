import type { AnalysisBlock, EmbeddedType, EnumType, Field, Model, Schema } from '@es-schema/schema'
import type { Span } from '../syntax/source-file.js'
import type { Block, Call, FieldNode, SyntaxTree, Word } from '../syntax/syntax-tree.js'

/** A schema before the rules have checked it, with each part tied to its syntax. */
export interface Draft {
  readonly schema: Schema
  readonly trees: readonly SyntaxTree[]
  readonly models: readonly ModelDraft[]
  readonly types: ReadonlyMap<string, TypeDraft>
  readonly enums: readonly EnumDraft[]
  readonly analysis: readonly AnalysisDraft[]
  readonly copies: readonly Copy[]
  readonly references: readonly Reference[]
  /** The models whose embedded types can be expanded. */
  readonly sizes: ReadonlyMap<ModelDraft, Size>
}

export interface FieldDraft {
  readonly node: FieldNode
  readonly field: Field
  /** The attributes that were understood, by name; of one that repeats, the first. */
  readonly attributes: ReadonlyMap<string, Call>
}

export interface FieldsDraft {
  readonly node: Block
  /** Without those whose type is unknown. */
  readonly fields: readonly FieldDraft[]
}

export interface TypeDraft extends FieldsDraft {
  readonly type: EmbeddedType
}

export interface ModelDraft extends FieldsDraft {
  readonly model: Model
  readonly attributes: ReadonlyMap<string, Call>
}

export interface EnumDraft {
  readonly node: Block
  readonly type: EnumType
}

export interface AnalysisDraft {
  readonly node: Block
  readonly block: AnalysisBlock
}

/** A use of a name, and that name in its declaration. */
export interface Reference {
  readonly span: Span
  readonly target: Word
}

/** A field at its place in a model: the embedded fields that lead to it, then the field itself. */
export type FieldPath = readonly FieldDraft[]

/** One target of a `@copyTo`, in one model. */
export interface Copy {
  readonly word: Word
  readonly source: FieldPath
  readonly target: FieldPath
}

/** Of a model or type, with its embedded types expanded. */
export interface Size {
  readonly fields: number
  readonly subfields: number
  readonly objects: number
  readonly depth: number
  readonly copies: boolean
}
