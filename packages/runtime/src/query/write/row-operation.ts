import type { EncodedRow, Selection, StoredObject } from '@es-schema/core'
import type { Scope } from '../scope/scope.js'
import type { FieldUpdate } from '../update/update-script.js'
import type { UniqueWhere } from '../where/unique-where.js'

/** One write to one row. Single calls, loads, `bulk` and a writer all make these. */
export type RowOperation = CreateOperation | SaveOperation | UpdateOperation | DeleteOperation

export interface CreateOperation extends EncodedRow {
  readonly kind: 'create'
  readonly scope?: Scope | undefined
  readonly pipeline: string | undefined
  readonly skipDuplicates: boolean
  /** The client made the id up, so no other row can have it. */
  readonly hasNewId: boolean
}

export interface SaveOperation extends EncodedRow {
  readonly kind: 'save'
  readonly scope?: Scope | undefined
  readonly pipeline: string | undefined
  readonly externalVersion: number | bigint | undefined
}

export interface UpdateOperation extends UniqueWhere {
  readonly kind: 'update'
  readonly updates: readonly FieldUpdate[]
  /** For an upsert: the row to create if there is none, and the pipeline for that. */
  readonly upsert?: StoredObject | undefined
  readonly pipeline?: string | undefined
  readonly confinement?: Confinement | undefined
  /** Asks for the resulting row. */
  readonly selection: Selection | undefined
}

/** How an update is held to its scope. */
export interface Confinement {
  /** The scope is more than the equalities in `conditions`, so the row must be read and checked. */
  readonly readsFirst: boolean
  /** How many of `conditions` are the caller's. They come first, and the scope's after them. */
  readonly ownConditions: number
  /** It writes a field of the scope, so the row may be outside afterwards. */
  readonly mayLeave: boolean
}

export interface DeleteOperation extends UniqueWhere {
  readonly kind: 'delete'
  readonly externalVersion: number | bigint | undefined
  /** Asks for the deleted row. */
  readonly selection: Selection | undefined
}
