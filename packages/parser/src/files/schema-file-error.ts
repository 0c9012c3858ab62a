/** The schema's files cannot be found or read. The message names the cause and the next step. */
export class SchemaFileError extends Error {
  override readonly name = 'SchemaFileError'
}

export function unreadable(path: string, cause: unknown): SchemaFileError {
  const reason = cause instanceof Error ? cause.message : String(cause)
  return new SchemaFileError(`Cannot read ${path}. ${reason}`, { cause })
}
