import type { StoredRow } from '@es-schema/core'
import type { JsonObject } from '@es-schema/schema'

export type Warn = (message: string) => void

/** A concrete index, as `GET /<index>` describes it. */
export interface ServerIndex {
  readonly aliases: Readonly<Record<string, JsonObject>>
  readonly mappings: JsonObject
  readonly settings: { readonly index: JsonObject }
  readonly data_stream?: string
}

/** The concrete indexes that one name or pattern, with its prefix, stands for. */
export interface Listing {
  readonly asked: string
  readonly indexes: ReadonlyMap<string, ServerIndex>
}

/** What becomes one model. */
export interface Target {
  /** The index, alias or data stream that the client will use. No name here has the prefix. */
  readonly name: string
  readonly mappings: JsonObject
  /** What the server holds under `index`, analysis included. */
  readonly settings: JsonObject
  readonly aliases: readonly string[]
  readonly isDataStream: boolean
  /** The pattern of a series of dated indexes, for which this one stands. */
  readonly series?: string
}

export interface EvidenceRow extends StoredRow {
  readonly _routing?: string | undefined
}

export interface Evidence {
  /** Whatever spelling a field has in an inspected row, it has in one of these. */
  readonly rows: readonly EvidenceRow[]
  /** The runtime fields that give some row several values. */
  readonly computedLists: readonly string[]
  readonly total: number
  readonly inspected: number
  /** Why some rows were not inspected, as a message. */
  readonly gap?: string
}

export interface PulledIndex extends Target {
  readonly evidence: Evidence
}
