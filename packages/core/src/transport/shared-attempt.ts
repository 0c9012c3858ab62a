/** Runs async work once and shares its result. After a failure, the next `get` runs it again. */
export class SharedAttempt<T, Args extends unknown[] = []> {
  readonly #work: (...args: Args) => Promise<T>
  #attempt: Promise<T> | undefined
  #value: T | undefined

  constructor(work: (...args: Args) => Promise<T>) {
    this.#work = work
  }

  /** The result, once there is one. */
  get value(): T | undefined {
    return this.#value
  }

  /** Only the call that starts the work passes its arguments on. */
  get(...args: Args): Promise<T> {
    if (this.#attempt) return this.#attempt
    const attempt = (this.#attempt = this.#work(...args))
    attempt.then(
      (value) => {
        if (this.#attempt === attempt) this.#value = value
      },
      () => {
        if (this.#attempt === attempt) this.#attempt = undefined
      },
    )
    return attempt
  }

  /** Forgets the result, and gives it back so that it can be disposed of. */
  async reset(): Promise<T | undefined> {
    const attempt = this.#attempt
    this.#attempt = this.#value = undefined
    return attempt?.catch(() => undefined)
  }
}
