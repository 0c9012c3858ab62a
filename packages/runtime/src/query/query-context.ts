import type { RefreshMode } from '@es-schema/core'
import { flattenSettings, ownIndexName, type ResolvedModel } from '@es-schema/schema'
import type { IndexKind, IndexView } from '@es-schema/sync'
import type { Scope } from './scope/scope.js'

/** The default of `index.max_result_window`. */
const DEFAULT_RESULT_WINDOW = 10_000

/** All that parsing and compiling may know: a model on an index name. It holds no connection. */
export interface QueryContext {
  /** In the context of a view, it is fitted to the index's definition. */
  readonly model: ResolvedModel
  /** Where requests go, and what they must check. */
  readonly view: Pick<
    IndexView,
    | 'readAddress'
    | 'writeAddress'
    | 'fences'
    | 'filters'
    | 'hasLaggingReplicas'
    | 'ingest'
    | 'series'
  >
  /** With the prefix. For `withIndex` with a list or a pattern, the names joined by commas. */
  readonly index: string
  readonly prefix: string
  /** False for a list or a pattern. */
  readonly isSingleIndex: boolean
  /** False under `withIndex`, where a name can stand for many indexes, each with its own mapping. */
  readonly isOwnIndex: boolean
  readonly maxSkip: number
  /** Only while the call of a client from `$scope` is parsed. It is fitted to `model`. */
  readonly scope?: Scope | undefined
  readonly facts: IndexFacts
  /** What the name is to the server, once a sync or a write has looked it up. */
  indexKind(): IndexKind | undefined
  /** The mode of a write, given its own `refresh` argument. */
  refreshMode(requested: RefreshMode | undefined): RefreshMode
  /** False while the client has asked for no write to become searchable, as under `refresh: false`. */
  expectsFreshRows(): boolean
  warn(message: string): void
}

/** What we assume of an index, until a response shows otherwise. Execution corrects these. */
export interface IndexFacts {
  /** How far one search can reach: `index.max_result_window`, but never more than its default. */
  resultWindow: number
  /** A get does not work on a data stream, so rows are searched for by id. */
  isDataStream: boolean
  /** An index can be made without sequence numbers, and then fails on a request that names them. */
  hasSequenceNumbers: boolean
  /** Some row lacks a field that has a default, so the server cannot tell distinct values by itself. */
  lacksDefaults: boolean
}

export function assumedFacts({ declared }: ResolvedModel): IndexFacts {
  const window = flattenSettings(declared.settings ?? {}).max_result_window
  return {
    resultWindow: Math.min(DEFAULT_RESULT_WINDOW, Number(window ?? DEFAULT_RESULT_WINDOW)),
    isDataStream: false,
    hasSequenceNumbers: true,
    lacksDefaults: false,
  }
}

/** The context of a model on its own index, for checking arguments where there is no client. */
export function offlineContext(model: ResolvedModel): QueryContext {
  const index = ownIndexName(model, '')
  return {
    model,
    index,
    prefix: '',
    view: { readAddress: index, writeAddress: index, fences: [], filters: [] },
    isSingleIndex: true,
    isOwnIndex: true,
    maxSkip: Infinity,
    facts: assumedFacts(model),
    indexKind: () => undefined,
    refreshMode: (requested = 'auto') => requested,
    expectsFreshRows: () => true,
    warn: () => undefined,
  }
}

/** The index, or indexes, that a context is on. */
export type IndexTarget = Pick<QueryContext, 'index' | 'isSingleIndex'>

/** Whether the name may reach an index that lacks some of the model's fields. */
export function mayLackFields({ isOwnIndex, view }: QueryContext): boolean {
  return !isOwnIndex || view.series !== undefined
}
