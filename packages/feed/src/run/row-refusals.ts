import { isEsError, type EsError } from '@es-schema/core'

const ABOUT_A_DOCUMENT =
  /parsing_exception|strict_dynamic_mapping|illegal_argument|max_bytes_length/
/** Illegal arguments that every document would meet. */
const ABOUT_THE_INDEX = /pipeline with id|write index/i
const TOO_LARGE = 413

/** Whether the server refused this one document. Any other error stops the feed until it is over. */
export function isAboutDocument(error: EsError): boolean {
  if (isEsError(error, 'VALIDATION')) return true
  if (!isEsError(error, 'SERVER') || ABOUT_THE_INDEX.test(error.message)) return false
  const { type = '', status } = error.meta
  return (
    ABOUT_A_DOCUMENT.test(type) || status === TOO_LARGE || /^An ingest pipeline/.test(error.message)
  )
}
