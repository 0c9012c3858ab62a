import { asTime, type BenchRow, type Comparison } from './measure.js'

/** The time of ten times the size, beside that of `size`. */
export function growthRow(
  work: string,
  size: number,
  unit: string,
  comparison: Comparison,
): BenchRow {
  const amount = (times: number) => `${(size * times).toLocaleString('en-US')} ${unit}`
  return {
    work: `${work}, ${amount(10)}`,
    beside: amount(1),
    target: { atMost: 10 },
    isGrowth: true,
    ...asTime(comparison),
  }
}
