import {
  callDriftError,
  describeValue,
  EsError,
  isCallDrift,
  isEsError,
  type BulkFailure,
} from '@es-schema/core'
import type { FailedRow } from '../../query/write/load.js'
import type { WriteOutcome } from '../bulk/bulk-action.js'
import type { WriteCallbacks } from '../bulk/pending-write.js'

const SHOWN_IN_MESSAGE = 3

/** Takes a failure, and says whether the error at the end should list it too. */
type FailureListener = (failure: FailedRow) => boolean

/** Counts what many operations came to, and turns their failures into one error. */
export class WriteCounter {
  count = 0
  failed = 0
  #listed: BulkFailure[] = []
  /** Where rows failed only because the index has another definition, the error says just that. */
  #drift: EsError<'SCHEMA_DRIFT'> | undefined
  readonly #onFailure: FailureListener | undefined

  constructor(onFailure?: FailureListener) {
    this.#onFailure = onFailure
  }

  get failures(): readonly BulkFailure[] {
    return this.#listed
  }

  callbacks(position: number, id: string, data: unknown): WriteCallbacks {
    return new CountedWrite(this, position, id, data)
  }

  fail(position: number, id: string | undefined, data: unknown, cause: unknown): void {
    const error = isEsError(cause) ? cause : new EsError('SERVER', String(cause), {}, { cause })
    const failure = { position, id, code: error.code, reason: error.message }
    if (isCallDrift(error)) this.#drift = error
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
    const drift = isCallDrift(cause) ? cause : this.#drift
    if (drift && failures.every(({ code }) => code === 'SCHEMA_DRIFT'))
      return callDriftError(message, { ...drift.meta, count: this.count, failures })
    return new EsError('BULK_FAILED', message, { count: this.count, failures }, { cause })
  }
}

/** One object, since a load holds thousands at a time. Two closures would make it four. */
class CountedWrite implements WriteCallbacks {
  constructor(
    private readonly counter: WriteCounter,
    private readonly position: number,
    private readonly id: string,
    private readonly data: unknown,
  ) {}

  resolve({ written }: WriteOutcome): void {
    if (written) this.counter.count++
  }

  reject(error: unknown): void {
    this.counter.fail(this.position, this.id, this.data, error)
  }
}

function describeFailure({ position, id, reason }: BulkFailure): string {
  return `At position ${position}${id === undefined ? '' : ` (id ${describeValue(id)})`}: ${reason}`
}

function rows(count: number): string {
  return count === 1 ? '1 row' : `${count} rows`
}
