import { asTime, median, type BenchRow } from './measure.js'

/** This process's processor time in each half of a long piece of work. */
export class Halves {
  readonly #total: number
  readonly #marks = [processorTime()]

  constructor(total: number) {
    this.#total = total
  }

  /** Call it as the work goes on, and when it is done. */
  reach(count: number): void {
    if (count >= (this.#total * this.#marks.length) / 2) this.#marks.push(processorTime())
  }

  get first(): number {
    return this.#marks[1] - this.#marks[0]
  }

  get second(): number {
    return this.#marks[2] - this.#marks[1]
  }
}

/** Linear work gives 1, and quadratic work 3. */
export function halvesRow(work: string, rounds: readonly Halves[]): BenchRow {
  return {
    work: `The client's processor time in the second half of ${work}`,
    beside: 'the first half',
    target: { atMost: 1.2 },
    isGrowth: true,
    ...asTime({
      ours: median(rounds.map(({ second }) => second)),
      theirs: median(rounds.map(({ first }) => first)),
      timeRatios: rounds.map(({ first, second }) => second / first),
    }),
  }
}

export function processorTime(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}
