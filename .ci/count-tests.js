// Adds up the JSON reports of several test runs. A file that failed outside any test counts as one failure.
import { readFileSync } from 'node:fs'

const files = process.argv
  .slice(2)
  .flatMap((path) => JSON.parse(readFileSync(path, 'utf8')).testResults)
const statuses = files.flatMap(({ status, assertionResults }) => {
  const own = assertionResults.map((result) => result.status)
  return status === 'failed' && !own.includes('failed') ? [...own, 'failed'] : own
})
const count = (wanted) => statuses.filter((status) => status === wanted).length

console.log(`${statuses.length - count('passed') - count('failed')} skipped`)
console.log(`${count('passed')} passed, ${count('failed')} failed`)
