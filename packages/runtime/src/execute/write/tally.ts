import { describeValue, EsError, isEsError, type BulkFailure } from '@es-schema/core'
import type { WriteFailure } from '../../client/types/write-args.js'
import type { Outcome } from '../bulk/bulk-action.js'
import type { WriteCallbacks } from '../bulk/pending-write.js'

const SHOWN_IN_MESSAGE = 3

/** Takes a failure, and says whether the error at the end should list it too. */
type FailureListener = (failure: WriteFailure) => boolean

/** Counts what many operations came to, and turns their failures into one error. */
export class Tally {
  count = 0
  failed = 0
  #listed: BulkFailure[] = []
  readonly #onFailure: FailureListener | undefined

  constructor(onFailure?: FailureListener) {
    this.#onFailure = onFailure
  }

  get failures(): readonly BulkFailure[] {
    return this.#listed
  }

  receiver(position: number, id: string, data: unknown): WriteCallbacks {
    return new TalliedRow(this, position, id, data)
  }

  fail(position: number, id: string | undefined, data: unknown, cause: unknown): void {
    const error = isEsError(cause) ? cause : new EsError('SERVER', String(cause), {}, { cause })
    const failure = { position, id, code: error.code, reason: error.message }
    this.failed++
    if (this.#onFailure?.({ ...failure, data, error }) ?? true) this.#listed.push(failure)
  }

  /** The error for the failures listed since the last one. */
  takeError(note = '', cause?: unknown): EsError {
    const failures = this.#listed.sort((a, b) => a.position - b.position)
    this.#listed = []
    const lines = failures.slice(0, SHOWN_IN_MESSAGE).map(describeFailure)
    if (failures.length > lines.length) lines.push('`meta.failures` lists more.')
    const summary = `${rows(this.failed)} failed, and ${this.count} ${this.count === 1 ? 'was' : 'were'} written.${note}`
    const message = [summary, ...lines].join('\n  ')
    return new EsError('BULK_FAILED', message, { count: this.count, failures }, { cause })
  }
}

/** One object and no closures: thousands are alive at a time, and the collector must move each. */
class TalliedRow implements WriteCallbacks {
  constructor(
    private readonly tally: Tally,
    private readonly position: number,
    private readonly id: string,
    private readonly data: unknown,
  ) {}

  resolve({ written }: Outcome): void {
    if (written) this.tally.count++
  }

  reject(error: unknown): void {
    this.tally.fail(this.position, this.id, this.data, error)
  }
}

function describeFailure({ position, id, reason }: BulkFailure): string {
  return `At position ${position}${id === undefined ? '' : ` (id ${describeValue(id)})`}: ${reason}`
}

function rows(count: number): string {
  return count === 1 ? '1 row' : `${count} rows`
}
