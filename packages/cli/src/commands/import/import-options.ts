import type { ServerOptions } from '../../program/define-command.js'

export interface ImportOptions extends ServerOptions {
  readonly replace?: boolean
  readonly discardWrites?: boolean
  readonly rejects?: string
  readonly column?: readonly string[]
  readonly ignore?: readonly string[]
  readonly ignoreUnknown?: boolean
  readonly allowDuplicates?: boolean
  readonly dropVectors?: boolean
  readonly encoding?: string
  readonly delimiter?: string
  readonly decimal?: 'point' | 'comma'
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd'
  readonly dateFormat?: string
  readonly firstYear?: number
  readonly timeZone?: string
  readonly listSeparator?: string
  readonly null?: readonly string[]
  /** In MB. */
  readonly maxRowSize: number
}
