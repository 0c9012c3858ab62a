import { formatCount, formatDuration } from '@es-schema/schema'
import { SingleBar, type Params } from 'cli-progress'

const BAR_WIDTH = 24

/** One line of progress on standard error. Where that is not a terminal, it prints nothing. */
export class ProgressBar {
  #bar: SingleBar | undefined
  #label = ''
  #total: number | undefined
  #timeLeft: number | undefined

  constructor(private readonly formatAmount: (amount: number) => string = formatCount) {}

  get isShown(): boolean {
    return this.#bar !== undefined
  }

  /** Shows the bar, or moves it. With no total, it shows only the amount done. */
  update(label: string, done: number, total?: number, timeLeft?: number): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return
    this.#label = label
    this.#total = total
    this.#timeLeft = timeLeft
    if (this.#bar) return this.#bar.update(done)
    this.#bar = new SingleBar({
      stream: process.stderr,
      clearOnComplete: true,
      // Its own handling of wrapping changes a terminal mode, which a crash would leave changed.
      linewrap: true,
      format: (_, { value }: Params) => this.#line(value),
    })
    this.#bar.start(Infinity, done)
  }

  /** Removes the line. A later `update` shows it again. */
  stop(): void {
    this.#bar?.stop()
    this.#bar = undefined
  }

  #line(done: number): string {
    if (!this.#total) return `${this.#label} ${this.formatAmount(done)}`
    const filled = Math.round(Math.min(done / this.#total, 1) * BAR_WIDTH)
    const bar = '█'.repeat(filled).padEnd(BAR_WIDTH, '░')
    const left =
      this.#timeLeft === undefined ? '' : `, about ${formatDuration(this.#timeLeft)} left`
    return `${this.#label} ${bar} ${this.formatAmount(done)} of ${this.formatAmount(this.#total)}${left}`
  }
}
