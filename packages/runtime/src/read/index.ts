import type { Inspector, ModelMethod } from '../execute/model-context.js'
import { count, exists, inspectCount, inspectExists } from '../query/read/count.js'
import {
  findFirst,
  findFirstOrThrow,
  findMany,
  inspectFindFirst,
  inspectFindMany,
} from '../query/read/find-many.js'
import { findUnique, findUniqueOrThrow, inspectFindUnique } from '../query/read/find-unique.js'
import { inspectPaginate, paginate } from '../query/read/paginate.js'
import { inspectStream, stream } from '../query/read/stream.js'

export const READ_METHODS: Record<string, ModelMethod> = {
  findUnique,
  findUniqueOrThrow,
  findFirst,
  findFirstOrThrow,
  findMany,
  count,
  exists,
  paginate,
  stream,
}

export const READ_INSPECTORS: Record<string, Inspector> = {
  findUnique: inspectFindUnique,
  findUniqueOrThrow: inspectFindUnique,
  findFirst: inspectFindFirst,
  findFirstOrThrow: inspectFindFirst,
  findMany: inspectFindMany,
  count: inspectCount,
  exists: inspectExists,
  paginate: inspectPaginate,
  stream: inspectStream,
}
