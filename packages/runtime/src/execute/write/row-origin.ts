/**
 * A row of a load may carry something small under this key, such as its line in a file. `onError`
 * then gets that as `data`. So the row itself need not be kept until the server answers, which is
 * long enough for the garbage collector to copy it twice.
 */
export const ROW_ORIGIN = Symbol('origin')

export function originOrRow(item: unknown): unknown {
  return (item as { [ROW_ORIGIN]?: unknown } | null | undefined)?.[ROW_ORIGIN] ?? item
}
