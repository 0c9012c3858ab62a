import type { Reporter } from '../diagnostics/reporter.js'
import type { Span } from '../syntax/source-file.js'
import { type Block, type BlockKind, type Word } from '../syntax/syntax-tree.js'
import type { Reference } from './parsed-schema.js'

/** The blocks of all files by name, and a record of where each name is used. */
export class SymbolTable {
  readonly references: Reference[] = []
  private readonly namespaces = new Map<string, Map<string, Block>>()

  constructor(readonly reporter: Reporter) {}

  /** Adds a block. If its name is taken, it reports an error and returns false. */
  declare(block: Block): boolean {
    const names = this.namespace(block.kind)
    const isSingle = block.kind === 'datasource' || block.kind === 'generator'
    const earlier = isSingle ? [...names.values()][0] : names.get(block.name.text)
    if (!earlier) {
      names.set(block.name.text, block)
      return true
    }
    const message = isSingle
      ? `A schema has only one ${block.kind}.`
      : `The ${earlier.kind} "${block.name.text}" is already declared.`
    const where = earlier.file === block.file ? 'earlier in this file' : `in ${earlier.file.path}`
    this.reporter.error('duplicate', block.name, message, {
      help: `${isSingle ? 'Merge it with' : 'Rename this one, or'} the one ${where}.`,
    })
    return false
  }

  /** Models, types and enums share one namespace; each other kind of block has its own. */
  namespace(kind: BlockKind): Map<string, Block> {
    const key = kind === 'model' || kind === 'enum' ? 'type' : kind
    const names = this.namespaces.get(key) ?? new Map<string, Block>()
    if (names.size === 0) this.namespaces.set(key, names)
    return names
  }

  addReference(span: Span, target: Word): void {
    this.references.push({ span, target })
  }
}
