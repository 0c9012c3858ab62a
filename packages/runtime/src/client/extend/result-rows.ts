import type { Row } from '@es-schema/core'
import type { METHOD_TABLE, MethodName } from '../method-table.js'

type Finish = (row: Row) => Row
type ResultOf<Name extends MethodName> = Awaited<ReturnType<(typeof METHOD_TABLE)[Name]['call']>>

/** Gives the result with each of its rows replaced. */
export type RowMapper<Result = unknown> = (result: Result, finish: Finish) => Result

const one = (row: Row, finish: Finish) => finish(row)
const oneOrNull = (row: Row | null, finish: Finish) => row && finish(row)

/** Where the rows are in each method's result, or null if it has none. No method can be left out. */
export const RESULT_ROWS: { readonly [Name in MethodName]: RowMapper<ResultOf<Name>> | null } = {
  findUnique: oneOrNull,
  findUniqueOrThrow: one,
  findFirst: oneOrNull,
  findFirstOrThrow: one,
  findMany: (rows, finish) => rows.map(finish),
  percolate: (found, finish) =>
    found.map((each) => (Array.isArray(each) ? each.map(finish) : finish(each))) as typeof found,
  paginate: (page, finish) => ({ ...page, items: page.items.map(finish) }),
  search: (found, finish) => ({
    ...found,
    hits: found.hits.map((hit) => ({ ...hit, item: finish(hit.item) })),
  }),
  async *stream(rows, finish) {
    for await (const row of rows) yield finish(row)
  },
  create: one,
  save: one,
  update: one,
  upsert: one,
  delete: one,
  count: null,
  exists: null,
  suggest: null,
  aggregate: null,
  groupBy: null,
  createMany: null,
  saveMany: null,
  bulk: null,
  updateMany: null,
  deleteMany: null,
  refresh: null,
  writer: null,
  reload: null,
}
