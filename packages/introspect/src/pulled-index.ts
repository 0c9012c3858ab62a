import type { EsError, StoredRow } from '@es-schema/core'
import type { JsonObject } from '@es-schema/schema'

export type Warn = (message: string) => void

/** A concrete index, as `GET /<index>` describes it. */
export interface ConcreteIndex {
  readonly aliases: Readonly<Record<string, JsonObject>>
  readonly mappings: JsonObject
  readonly settings: { readonly index: JsonObject }
  readonly data_stream?: string
}

/** The concrete indexes that one name or pattern, with its prefix, stands for. */
export interface IndexListing {
  readonly requested: string
  readonly indexes: ReadonlyMap<string, ConcreteIndex>
}

/** An index, alias or data stream that becomes one model. */
export interface SourceIndex {
  /** The index, alias or data stream that the client will use. No name here has the prefix. */
  readonly name: string
  readonly mappings: JsonObject
  /** What the server holds under `index`, analysis included. */
  readonly settings: JsonObject
  readonly aliases: readonly string[]
  readonly isDataStream: boolean
  /** If this index represents a series of dated indexes, their pattern, such as `app-logs-*`. */
  readonly series?: string
}

export interface SampleRow extends StoredRow {
  readonly _routing?: string | undefined
}

export interface RowSample {
  /**
   * Rows that represent all the inspected ones: each form that a field's value takes in any of them
   * (a list, a fraction, a number in quotes) occurs here.
   */
  readonly rows: readonly SampleRow[]
  /** The runtime fields that give some row several values. */
  readonly computedLists: readonly string[]
  readonly total: number
  readonly inspected: number
  readonly gap?: SampleGap
}

/** Why some rows of an index were not inspected. */
export type SampleGap = {
  /** With the datasource's prefix. */
  readonly index: string
  readonly inspected: number
  readonly total: number
} & SampleGapReason

export type SampleGapReason =
  | { readonly reason: 'timeLimit' }
  /** The server refused to search the index, so no row was inspected. */
  | { readonly reason: 'unreadable'; readonly cause: EsError }
  /** The server refused the sampling script, so only some random rows were inspected. */
  | { readonly reason: 'scriptRefused'; readonly cause: EsError }

export interface PulledIndex extends SourceIndex {
  readonly sample: RowSample
}
