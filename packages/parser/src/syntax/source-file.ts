export interface SourceFile {
  readonly path: string
  readonly text: string
}

/** Offsets count UTF-16 code units, as JavaScript and editors do. */
export interface Span {
  readonly file: SourceFile
  readonly start: number
  readonly end: number
}
