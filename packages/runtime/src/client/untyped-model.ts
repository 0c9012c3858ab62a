import type { Row } from '@es-schema/core'
import type { ModelTypes } from './types/fields.js'
import type { QueryField } from './types/percolate-args.js'

/** A model as the runtime sees it. Generated code puts each model's own types in its place. */
export interface UntypedModel extends ModelTypes {
  row: Row
  fields: object
  select: undefined
  omit: undefined
}

export interface UntypedQueryModel extends UntypedModel {
  fields: { query: QueryField<unknown, UntypedModel> }
}
