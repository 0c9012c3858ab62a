/** What each benchmark is given. `scale` 1 is its full size. */
export interface BenchContext {
  readonly url: string
  readonly scale: number
  /** Judged collections, for `relevance`. */
  readonly folders: readonly string[]
}

/** One line of the report: how we did beside a baseline, in the same run. */
export interface BenchRow {
  readonly work: string
  readonly beside: string
  /** The goal for `ratio`, if it has one. Only `--goals` prints it. */
  readonly target?: { readonly atLeast: number } | { readonly atMost: number }
  /** Our figure over the baseline's: the quotient of the two in `detail`. */
  readonly ratio: number
  /** The lowest and the highest round. */
  readonly spread: readonly [number, number]
  /** What `ratio` is a ratio of, such as `memory`, which prints as "1.03× the memory". */
  readonly quantity?: 'speed' | 'time' | (string & {})
  /** Printed in place of `ratio` and `spread` where the result is no ratio, such as "98%". */
  readonly result?: string
  /** Its baseline is the same work at a smaller size, so the chart leaves it out. */
  readonly isGrowth?: boolean
  /** The figures behind the ratio, such as "210 ms beside 1,700 ms". */
  readonly detail?: string
}

export type Figures = Pick<BenchRow, 'quantity' | 'ratio' | 'spread' | 'detail'>

export interface Comparison {
  /** Median milliseconds. */
  readonly ours: number
  readonly theirs: number
  /** Our time over theirs, for each round. */
  readonly timeRatios: readonly number[]
}

/** One round of one side. It may give back its own milliseconds, to leave its set-up out. */
type Side = () => Promise<number | void> | number | void

/** Times two sides in turn after warming both up. Who goes first alternates, so that drift cancels. */
export async function compare(
  ours: Side,
  theirs: Side,
  { rounds = 7, warmUps = 1 } = {},
): Promise<Comparison> {
  const pairs: { ours: number; theirs: number }[] = []
  for (let round = -warmUps; round < rounds; round++) {
    const pair =
      round % 2 === 0
        ? { ours: await timed(ours), theirs: await timed(theirs) }
        : { theirs: await timed(theirs), ours: await timed(ours) }
    if (round >= 0) pairs.push(pair)
  }
  return {
    ours: median(pairs.map((pair) => pair.ours)),
    theirs: median(pairs.map((pair) => pair.theirs)),
    timeRatios: pairs.map((pair) => pair.ours / pair.theirs),
  }
}

/** The figures of a row whose goal is a speed: how many times as fast we are. */
export function asSpeed(comparison: Comparison): Figures {
  return inverted(asTime(comparison))
}

/** The figures of a row whose goal is a time: our share of theirs. */
export function asTime({ ours, theirs, timeRatios }: Comparison): Figures {
  return {
    quantity: 'time',
    ratio: ours / theirs,
    spread: [Math.min(...timeRatios), Math.max(...timeRatios)],
    detail: `${milliseconds(ours)} beside ${milliseconds(theirs)}`,
  }
}

/** The figures of a ratio that was measured once. */
export function once(ratio: number): Figures {
  return { ratio, spread: [ratio, ratio] }
}

/** A ratio of times as one of speeds. */
export function inverted({ ratio, spread: [low, high], detail }: Figures): Figures {
  return { quantity: 'speed', ratio: 1 / ratio, spread: [1 / high, 1 / low], detail }
}

/** With three digits or more, so that a reader who divides two times gets the printed ratio. */
export function milliseconds(value: number): string {
  const digits = value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 }
  return `${value.toLocaleString('en-US', digits)} ms`
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
}

export async function timed(side: Side): Promise<number> {
  const started = performance.now()
  return (await side()) ?? performance.now() - started
}
