import {
  parsePartially,
  type PartialParseResult,
  type SourceFile,
  type Span,
  type SyntaxTree,
} from '@es-schema/parser'
import type { Location, Range } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'

export interface LoadedFile extends SourceFile {
  /** Never changed, so that its positions always belong to `text`. */
  readonly document: TextDocument
}

/** The files of one schema at one moment, and what the parser makes of them. */
export class LoadedFiles {
  readonly parseResult: PartialParseResult
  private readonly byPath: ReadonlyMap<string, LoadedFile>

  constructor(
    readonly location: string,
    readonly files: readonly LoadedFile[],
    /** Why a file could not be read, by its URI. */
    readonly unreadable: ReadonlyMap<string, string>,
  ) {
    this.parseResult = parsePartially(files)
    this.byPath = new Map(files.map((file) => [file.path, file]))
  }

  treeOf(file: SourceFile): SyntaxTree | undefined {
    return this.parseResult.parsed?.trees.find((tree) => tree.file === file)
  }

  locate({ file, start, end }: Omit<Span, 'file'> & { file: { path: string } }): Location {
    const document = this.byPath.get(file.path)?.document
    if (!document) throw new Error(`${file.path} is not part of this schema.`)
    const range = { start: document.positionAt(start), end: document.positionAt(end) }
    return { uri: document.uri, range }
  }

  rangeOf(span: Span): Range {
    return this.locate(span).range
  }
}

/** The file and offset that an editor's request is about. */
export interface FilePosition {
  readonly loaded: LoadedFiles
  readonly file: LoadedFile
  readonly offset: number
}

export function touches(span: Span, { file, offset }: FilePosition): boolean {
  return span.file === file && span.start <= offset && offset <= span.end
}
