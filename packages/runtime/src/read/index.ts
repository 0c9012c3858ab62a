import type { Inspector, ModelMethod } from '../client/model-context.js'
import { count, exists, inspectCount, inspectExists } from './count.js'
import {
  findFirst,
  findFirstOrThrow,
  findMany,
  inspectFindFirst,
  inspectFindMany,
} from './find-many.js'
import { findUnique, findUniqueOrThrow, inspectFindUnique } from './find-unique.js'
import { inspectPaginate, paginate } from './paginate.js'
import { inspectStream, stream } from './stream.js'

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
