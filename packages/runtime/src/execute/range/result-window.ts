import { isEsError } from '@es-schema/core'
import { flattenSettings } from '@es-schema/schema'
import type { ModelContext } from '../model-context.js'

const DEFAULT_WINDOW = 10_000
const TOO_LARGE = /Result window is too large.*?equal to: \[(\d+)\]/

const windows = new WeakMap<ModelContext, number>()

/** How far one search can reach: `index.max_result_window`, but never more than its default. */
export function resultWindow(context: ModelContext): number {
  let window = windows.get(context)
  if (window === undefined) {
    const declared = flattenSettings(context.model.declared.settings ?? {}).max_result_window
    window = Math.min(DEFAULT_WINDOW, Number(declared ?? DEFAULT_WINDOW))
    windows.set(context, window)
  }
  return window
}

/** Learns of a smaller window that the schema does not declare. True if the error told of one. */
export function narrowWindow(context: ModelContext, error: unknown, used: number): boolean {
  const window = Number(isEsError(error) ? TOO_LARGE.exec(error.message)?.[1] : undefined)
  if (!(window < used)) return false
  windows.set(context, Math.min(window, resultWindow(context)))
  return true
}
