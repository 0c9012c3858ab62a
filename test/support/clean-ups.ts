const cleanUps: (() => unknown)[] = []

/** Runs when the current test file ends, the latest first. */
export function atFileEnd(cleanUp: () => unknown) {
  cleanUps.push(cleanUp)
}

export async function runCleanUps() {
  const failures = []
  for (const cleanUp of cleanUps.splice(0).reverse()) {
    try {
      await cleanUp()
    } catch (error) {
      failures.push(error)
    }
  }
  if (failures.length > 0) throw new AggregateError(failures, 'Cleaning up failed.')
}
