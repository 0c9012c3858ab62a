import { parseSelection, type CallOptions } from '@es-schema/core'
import { compileGet } from '../../query/request/get-request.js'
import type { ScopedKey } from '../../query/scope/scope.js'
import type { ModelContext } from '../model-context.js'
import { getDocument, type StoredDocument } from './get-document.js'

/** The row under an id as it is now, without its vectors. Its routing is not checked. */
export function readStoredRow(
  context: ModelContext,
  key: ScopedKey,
  call: CallOptions,
): Promise<StoredDocument | undefined> {
  return getDocument(context, compileGet(key, parseSelection(context.model, {}).source, call))
}
