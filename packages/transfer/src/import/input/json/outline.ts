import { isRecord } from '@es-schema/schema'
import { TransferError } from '../../../transfer-error.js'
import { countLines } from '../count-lines.js'
import { incompleteJsonError } from './json-scanner.js'
import { WrapperSplitter } from './wrapper-splitter.js'

export const SAMPLED_ITEMS = 20

/** The first object of a file, with each list cut to its first items. */
export interface Outline {
  readonly object: Record<string, unknown>
  /** Whether no other object follows it. */
  readonly isAlone: boolean
}

/** Undefined if the file does not start with a whole object. The reader of rows then says why. */
export async function readOutline(
  chunks: AsyncIterable<string>,
  maxRowSize: number,
): Promise<Outline | undefined> {
  const splitter = new WrapperSplitter({ path: undefined, itemsKept: SAMPLED_ITEMS, maxRowSize })
  let object: unknown
  const outline = (isAlone: boolean) => (isRecord(object) ? { object, isAlone } : undefined)
  let lines = 0
  let endsLine = false
  try {
    for await (const chunk of chunks) {
      lines += countLines(chunk)
      if (chunk !== '') endsLine = /[\r\n]/.test(chunk.slice(-1))
      for (const wrapper of splitter.split(chunk)) {
        if (object) return outline(false)
        if ('text' in wrapper) object = JSON.parse(wrapper.text)
      }
      if (object && splitter.isInside) return outline(false)
    }
  } catch (error) {
    if (error instanceof TransferError || error instanceof SyntaxError) return outline(false)
    throw error
  }
  // With more lines, this may be one broken row of NDJSON among good ones.
  if (splitter.isInside && lines === Number(endsLine)) throw incompleteJsonError(1)
  return outline(true)
}
