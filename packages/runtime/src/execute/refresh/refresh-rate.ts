/** Left to itself, the server refreshes once a second. This many within this time is five times that. */
const STEADY = { refreshes: 50, milliseconds: 10_000 }

/** Notices when searches keep an index refreshing. */
export class RefreshRate {
  #since = -Infinity
  #count = 0

  /** Counts one refresh, and says whether they have become steady. */
  isSteadyAfterOneMore(): boolean {
    const now = performance.now()
    if (now - this.#since > STEADY.milliseconds) [this.#since, this.#count] = [now, 0]
    return ++this.#count >= STEADY.refreshes
  }
}
