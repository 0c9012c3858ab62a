// From the start of a process to its first row, with every index already in sync.
import { withDeployment, type Sides } from './deployment.js'
import { asTime, compare, type BenchContext, type BenchRow } from './measure.js'

export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const share = Math.min(1, scale)
  // A server that has just started is slow to answer, and its compiler takes one of the cores.
  const rounds = { rounds: Math.ceil(41 * share), warmUps: Math.ceil(20 * share) }
  const row = async (work: string, beside: string, { ours, theirs }: Sides) => ({
    work,
    beside,
    target: { atMost: 1.15 },
    ...asTime(await compare(ours, theirs, rounds)),
  })
  const rowsFor = (models: number) =>
    withDeployment(url, models, async ({ installed, bundled }) => [
      await row(
        `From process start to the first row, ${models} models`,
        'the official client and one `get`',
        installed,
      ),
      await row(
        `Cold start of a minified bundle, ${models} models`,
        'a bundle of the official client and one `get`',
        bundled(),
      ),
    ])
  return [...(await rowsFor(3)), ...(await rowsFor(50))]
}
