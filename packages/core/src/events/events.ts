import type { QueryParameters } from '../transport/request.js'
import type { SyncEvent } from './sync-event.js'

/** One try of one HTTP request. It holds no headers, and so no credentials. */
export interface RequestEvent {
  /** The HTTP method. */
  readonly method: string
  /** The path, such as `/articles/_search`. */
  readonly path: string
  /** The fence that it went through, in place of the name that `path` starts with. */
  readonly through?: string
  /** The parameters of the query string. */
  readonly query: QueryParameters
  /** The text that was sent. */
  readonly body: string | undefined
  /** The HTTP status, or undefined if no answer came. */
  readonly status: number | undefined
  /** How many milliseconds it took. */
  readonly duration: number
}

/** Something that works, but perhaps not as you expect. Each warning is given once. */
export interface WarningEvent {
  /** The warning, in words. */
  readonly message: string
  /** The name of the model, if it is about one. */
  readonly model?: string
}

export interface ClientEvents {
  /** One try of an HTTP request has ended. */
  request: RequestEvent
  /** A change to an index has made a step. */
  sync: SyncEvent
  /** The client has something to warn of. */
  warning: WarningEvent
}

export type EventName = keyof ClientEvents
export const EVENT_NAMES: readonly EventName[] = ['request', 'sync', 'warning']

type Listener<Name extends EventName> = (event: ClientEvents[Name]) => void

export class Events {
  readonly #listeners: { [Name in EventName]: Set<Listener<Name>> } = {
    request: new Set(),
    sync: new Set(),
    warning: new Set(),
  }
  readonly #warned = new Set<string>()
  readonly #quiet: boolean

  /** Unless `quiet`, a warning that nobody listens to becomes a process warning. */
  constructor(quiet: boolean) {
    this.#quiet = quiet
  }

  on<Name extends EventName>(name: Name, listener: Listener<Name>): () => void {
    this.#listeners[name].add(listener)
    return () => void this.#listeners[name].delete(listener)
  }

  wants(name: EventName): boolean {
    return this.#listeners[name].size > 0
  }

  emit<Name extends EventName>(name: Name, event: ClientEvents[Name]): void {
    for (const listener of this.#listeners[name]) {
      try {
        listener(event)
      } catch (error) {
        // A faulty listener must not turn a write that happened into a failure.
        process.emitWarning(`A "${name}" listener threw: ${String(error)}`, 'EsSchemaWarning')
      }
    }
  }

  /** Gives each distinct warning once. */
  warn(message: string, model?: string): void {
    if (this.#warned.has(message)) return
    this.#warned.add(message)
    if (this.wants('warning'))
      this.emit('warning', { message, ...(model !== undefined && { model }) })
    else if (!this.#quiet) process.emitWarning(message, 'EsSchemaWarning')
  }
}
