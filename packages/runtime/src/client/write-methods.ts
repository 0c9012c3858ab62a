import { CALL_KEYS } from '@es-schema/core'
import { executeRefresh } from '../execute/refresh/refresh.js'
import { executeChangeMany } from '../execute/write/change-many.js'
import { executeLoad } from '../execute/write/load.js'
import { executeReload } from '../execute/write/reload.js'
import { executeRowWrite } from '../execute/write/write-row.js'
import {
  compileChangeMany,
  DELETE_MANY_KEYS,
  parseDeleteMany,
  parseUpdateMany,
  UPDATE_MANY_KEYS,
} from '../query/write/change-many.js'
import {
  BULK_KEYS,
  bulkArguments,
  compileLoad,
  compileReload,
  CREATE_MANY_KEYS,
  parseBulk,
  parseCreateMany,
  parseReload,
  parseSaveMany,
  RELOAD_KEYS,
} from '../query/write/load.js'
import type { RowMethodName } from '../query/write/parse-row-operation.js'
import { compileRefresh, parseRefresh } from '../query/write/refresh.js'
import { compileRowWrite, parseRowWrite, rowWriteKeys } from '../query/write/row-write.js'
import { compileWriter, parseWriter, WRITER_KEYS } from '../query/write/writer.js'
import { asyncMethod, writerMethod } from './method.js'
import { openWriter } from './open-writer.js'

/** Null is refused: `deleteMany(null)` must not mean all rows. */
const ifLeftOut = (input: unknown = {}) => input

/** The methods that need a single index. */
export const WRITE_METHODS = {
  create: rowMethod('create'),
  save: rowMethod('save'),
  update: rowMethod('update'),
  upsert: rowMethod('upsert'),
  delete: rowMethod('delete'),
  createMany: asyncMethod({
    keys: CREATE_MANY_KEYS,
    parse: parseCreateMany,
    compile: compileLoad,
    fitsEachRow: true,
    execute: executeLoad,
  }),
  saveMany: asyncMethod({
    keys: CREATE_MANY_KEYS,
    parse: parseSaveMany,
    compile: compileLoad,
    fitsEachRow: true,
    execute: executeLoad,
  }),
  bulk: asyncMethod({
    keys: BULK_KEYS,
    toArguments: bulkArguments,
    parse: parseBulk,
    compile: compileLoad,
    fitsEachRow: true,
    execute: executeLoad,
  }),
  updateMany: asyncMethod({
    keys: UPDATE_MANY_KEYS,
    parse: parseUpdateMany,
    compile: compileChangeMany,
    execute: executeChangeMany,
  }),
  deleteMany: asyncMethod({
    keys: DELETE_MANY_KEYS,
    toArguments: ifLeftOut,
    parse: parseDeleteMany,
    compile: compileChangeMany,
    execute: executeChangeMany,
  }),
  refresh: asyncMethod({
    keys: CALL_KEYS,
    toArguments: ifLeftOut,
    parse: parseRefresh,
    compile: compileRefresh,
    execute: executeRefresh,
  }),
  writer: writerMethod({
    keys: WRITER_KEYS,
    toArguments: (input) => input ?? {},
    parse: parseWriter,
    compile: compileWriter,
    fitsEachRow: true,
    execute: openWriter,
  }),
  reload: asyncMethod({
    keys: RELOAD_KEYS,
    parse: parseReload,
    compile: compileReload,
    fitsEachRow: true,
    execute: executeReload,
  }),
}

function rowMethod<Name extends RowMethodName>(name: Name) {
  return asyncMethod({
    keys: rowWriteKeys(name),
    parse: (context, args) => parseRowWrite(context, name, args),
    compile: compileRowWrite,
    fitsEachRow: true,
    execute: executeRowWrite,
  })
}
