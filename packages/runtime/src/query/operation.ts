import type { AggregateOperation } from './aggregate/aggregate.js'
import type { GroupByOperation } from './aggregate/group-by.js'
import type { CountOperation } from './read/count.js'
import type { FindManyOperation } from './read/find-many.js'
import type { FindUniqueOperation } from './read/find-unique.js'
import type { PaginateOperation } from './read/paginate.js'
import type { PercolateOperation } from './read/percolate.js'
import type { StreamOperation } from './read/stream.js'
import type { SearchOperation } from './search/search.js'
import type { SuggestOperation } from './search/suggest.js'
import type { ChangeManyOperation } from './write/change-many.js'
import type { LoadOperation, ReloadOperation } from './write/load.js'
import type { RefreshOperation } from './write/refresh.js'
import type { RowWriteOperation } from './write/row-write.js'
import type { WriterEntryOperation, WriterOperation } from './write/writer.js'

/**
 * What a call asks for, once its arguments are checked. It is plain data: it refers to the model's
 * fields and to what the caller passed in, such as a signal, but holds no code and no connection.
 */
export type Operation =
  | FindUniqueOperation
  | FindManyOperation
  | PercolateOperation
  | CountOperation
  | PaginateOperation
  | StreamOperation
  | SearchOperation
  | SuggestOperation
  | AggregateOperation
  | GroupByOperation
  | RowWriteOperation
  | LoadOperation
  | ReloadOperation
  | ChangeManyOperation
  | WriterOperation
  | WriterEntryOperation
  | RefreshOperation
