import type { AnalysisBlock, EmbeddedType, EnumType, Field, Model, Schema } from '@es-schema/schema'
import type { Block, Call, FieldNode, Span, SyntaxTree, Word } from '../syntax/syntax-tree.js'

/** A schema before the rules have checked it, with each part tied to its syntax. */
export interface Draft {
  readonly schema: Schema
  readonly trees: readonly SyntaxTree[]
  readonly models: readonly ModelDraft[]
  readonly types: ReadonlyMap<string, TypeDraft>
  readonly enums: readonly EnumDraft[]
  readonly analysis: readonly AnalysisDraft[]
  readonly references: readonly Reference[]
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
