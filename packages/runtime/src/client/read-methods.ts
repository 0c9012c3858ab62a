import { executeAggregate } from '../execute/aggregate/aggregate.js'
import { executeGroupBy } from '../execute/aggregate/group-by.js'
import { executeCount, executeExists } from '../execute/read/count.js'
import {
  executeFindFirst,
  executeFindFirstOrThrow,
  executeFindMany,
} from '../execute/read/find-many.js'
import { executeFindUnique, executeFindUniqueOrThrow } from '../execute/read/find-unique.js'
import { executePaginate } from '../execute/read/paginate.js'
import { executePercolate } from '../execute/read/percolate.js'
import { executeStream } from '../execute/read/stream.js'
import { executeSearch } from '../execute/search/search.js'
import { executeSuggest } from '../execute/search/suggest.js'
import { AGGREGATE_KEYS, compileAggregate, parseAggregate } from '../query/aggregate/aggregate.js'
import { compileGroupBy, GROUP_BY_KEYS, parseGroupBy } from '../query/aggregate/group-by.js'
import { compileCount, COUNT_KEYS, parseCount, parseExists } from '../query/read/count.js'
import {
  compileFindMany,
  FIND_MANY_KEYS,
  parseFindFirst,
  parseFindMany,
} from '../query/read/find-many.js'
import { compileFindUnique, FIND_UNIQUE_KEYS, parseFindUnique } from '../query/read/find-unique.js'
import { compilePaginate, PAGINATE_KEYS, parsePaginate } from '../query/read/paginate.js'
import { compilePercolate, parsePercolate, PERCOLATE_KEYS } from '../query/read/percolate.js'
import { compileStream, parseStream, STREAM_KEYS } from '../query/read/stream.js'
import { parseSearch, SEARCH_KEYS } from '../query/search/search.js'
import { compileSuggest, parseSuggest, SUGGEST_KEYS } from '../query/search/suggest.js'
import { compileFirstRequest } from '../query/search/text/first-request.js'
import { asyncMethod, streamingMethod } from './method.js'

const orEmpty = (input: unknown) => input ?? {}

/** The methods that a list or a pattern of indexes has too. */
export const READ_METHODS = {
  findUnique: asyncMethod({
    keys: FIND_UNIQUE_KEYS,
    toArguments: orEmpty,
    parse: parseFindUnique,
    compile: compileFindUnique,
    execute: executeFindUnique,
  }),
  findUniqueOrThrow: asyncMethod({
    keys: FIND_UNIQUE_KEYS,
    toArguments: orEmpty,
    parse: parseFindUnique,
    compile: compileFindUnique,
    execute: executeFindUniqueOrThrow,
  }),
  findFirst: asyncMethod({
    keys: FIND_MANY_KEYS,
    toArguments: orEmpty,
    parse: parseFindFirst,
    compile: compileFindMany,
    execute: executeFindFirst,
  }),
  findFirstOrThrow: asyncMethod({
    keys: FIND_MANY_KEYS,
    toArguments: orEmpty,
    parse: parseFindFirst,
    compile: compileFindMany,
    execute: executeFindFirstOrThrow,
  }),
  findMany: asyncMethod({
    keys: FIND_MANY_KEYS,
    toArguments: orEmpty,
    parse: parseFindMany,
    compile: compileFindMany,
    execute: executeFindMany,
  }),
  count: asyncMethod({
    keys: COUNT_KEYS,
    toArguments: orEmpty,
    parse: parseCount,
    compile: compileCount,
    execute: executeCount,
  }),
  exists: asyncMethod({
    keys: COUNT_KEYS,
    toArguments: orEmpty,
    parse: parseExists,
    compile: compileCount,
    execute: executeExists,
  }),
  paginate: asyncMethod({
    keys: PAGINATE_KEYS,
    toArguments: orEmpty,
    parse: parsePaginate,
    compile: compilePaginate,
    execute: executePaginate,
  }),
  stream: streamingMethod({
    keys: STREAM_KEYS,
    toArguments: orEmpty,
    parse: parseStream,
    compile: compileStream,
    execute: executeStream,
  }),
  search: asyncMethod({
    keys: SEARCH_KEYS,
    toArguments: orEmpty,
    parse: parseSearch,
    compile: compileFirstRequest,
    execute: executeSearch,
  }),
  percolate: asyncMethod({
    keys: PERCOLATE_KEYS,
    parse: parsePercolate,
    compile: compilePercolate,
    execute: executePercolate,
  }),
  suggest: asyncMethod({
    keys: SUGGEST_KEYS,
    parse: parseSuggest,
    compile: compileSuggest,
    execute: executeSuggest,
  }),
  aggregate: asyncMethod({
    keys: AGGREGATE_KEYS,
    parse: parseAggregate,
    compile: compileAggregate,
    execute: executeAggregate,
  }),
  groupBy: asyncMethod({
    keys: GROUP_BY_KEYS,
    parse: parseGroupBy,
    compile: compileGroupBy,
    execute: executeGroupBy,
  }),
}
