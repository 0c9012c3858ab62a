// From the start of a process to its first row, with every index already in sync.
import { withDeployment, type Sides } from './deployment.js'
import { asTime, compare, type BenchContext, type BenchRow } from './measure.js'

export default async function ({ url, scale }: BenchContext): Promise<BenchRow[]> {
  const rounds = { rounds: Math.ceil(21 * Math.min(1, scale)), warmUps: 2 }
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
