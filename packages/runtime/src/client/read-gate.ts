import type { Events, ServerInfo } from '@es-schema/core'

const EARLY_READ =
  'This schema is not applied yet, since another sync was in the way. Until it is, reads follow the old mapping, or wait if they need the new one. To wait instead, await `$connect()` first.'

/**
 * Lets reads go on while connecting waits for another sync's lock, or clears up after one. That can
 * take as long as a rebuild, and the index serves its rows all the while.
 */
export class ReadGate {
  readonly #events: Events
  /** Set while reads go ahead of the connect. */
  #server: ServerInfo | undefined
  /** The last connect that succeeded. */
  #connected: Promise<ServerInfo> | undefined
  readonly #waiting = new Set<(server: ServerInfo) => void>()

  constructor(events: Events) {
    this.#events = events
  }

  /** Resolves when a read may be sent. */
  pass(connecting: Promise<ServerInfo>): Promise<ServerInfo> {
    if (connecting === this.#connected) return connecting
    return new Promise((resolve, reject) => {
      const goAhead = (server: ServerInfo) => {
        this.#events.warn(EARLY_READ)
        resolve(server)
      }
      if (this.#server) return goAhead(this.#server)
      this.#waiting.add(goAhead)
      void connecting
        .then((server) => {
          this.#connected = connecting
          resolve(server)
        }, reject)
        .finally(() => this.#waiting.delete(goAhead))
    })
  }

  /** Awaits the sync of a connect, and opens the gate if it meets another sync. */
  async watch(server: ServerInfo, syncing: Promise<void>): Promise<void> {
    const stop = this.#events.on('sync', ({ step }) => {
      if (step !== 'wait' && step !== 'recover') return
      this.#server = server
      for (const goAhead of this.#waiting) goAhead(server)
    })
    try {
      await syncing
    } finally {
      stop()
      this.#server = undefined
    }
  }
}
