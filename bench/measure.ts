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
  /** The goal for `ratio`. */
  readonly target: { readonly atLeast: number } | { readonly atMost: number }
  /** The median over the rounds. */
  readonly ratio: number
  /** The lowest and the highest round. */
  readonly spread: readonly [number, number]
  /** Its baseline is the same work at a smaller size, so the chart leaves it out. */
  readonly isGrowth?: boolean
  /** The figures behind the ratio, such as "210 ms beside 1,700 ms". */
  readonly detail?: string
}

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

/** The figures of a row where more is better: how many times as fast we are. */
export function asSpeed(comparison: Comparison) {
  return summary(
    comparison,
    comparison.timeRatios.map((ratio) => 1 / ratio),
  )
}

/** The figures of a row where less is better: our share of their time. */
export function asTime(comparison: Comparison) {
  return summary(comparison, comparison.timeRatios)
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

function summary(
  { ours, theirs }: Comparison,
  ratios: readonly number[],
): Pick<BenchRow, 'ratio' | 'spread' | 'detail'> {
  const milliseconds = (value: number) => `${Math.round(value).toLocaleString('en-US')} ms`
  return {
    ratio: median(ratios),
    spread: [Math.min(...ratios), Math.max(...ratios)],
    detail: `${milliseconds(ours)} beside ${milliseconds(theirs)}`,
  }
}
