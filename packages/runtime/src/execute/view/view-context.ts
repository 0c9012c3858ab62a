import type { ServerInfo } from '@es-schema/core'
import type { IndexView } from '@es-schema/sync'
import type { ModelContext } from '../model-context.js'
import { viewChanged } from './view-change.js'

/** The context for calls that are made for one view of the index. It sends none for an earlier view. */
export function viewContext(own: ModelContext, view: IndexView): ModelContext {
  async function whileCurrent(connecting: Promise<ServerInfo>, signal: AbortSignal | undefined) {
    const server = await connecting
    const settling = own.views.settle(signal)
    if (settling) await settling
    if (own.views.current !== view) throw viewChanged(own)
    return server
  }
  return {
    ...own,
    view,
    model: view.model,
    index: view.index,
    ready: (signal) => whileCurrent(own.ready(signal), signal),
    readable: (signal) => whileCurrent(own.readable(signal), signal),
  }
}
