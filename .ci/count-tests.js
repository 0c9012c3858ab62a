// Adds up the JSON reports of several test runs, and lists the failures again, since the end of a
// long log is often all that is kept. A file that failed outside any test counts as one failure.
import { readFileSync } from 'node:fs'
import { basename, relative } from 'node:path'

const MESSAGE_LINES = 6

function testsOf(report) {
  const { testResults } = JSON.parse(readFileSync(report, 'utf8'))
  return testResults.flatMap(({ name, status, message, assertionResults }) => {
    const place = `${basename(report, '.json')}: ${relative('.', name)}`
    const tests = assertionResults.map((test) => ({
      name: `${place} > ${test.fullName}`,
      status: test.status,
      message: test.failureMessages?.[0],
    }))
    const failedOutside = status === 'failed' && !tests.some((test) => test.status === 'failed')
    return failedOutside ? [...tests, { name: place, status, message }] : tests
  })
}

const tests = process.argv.slice(2).flatMap(testsOf)
const passed = tests.filter((test) => test.status === 'passed')
const failed = tests.filter((test) => test.status === 'failed')

for (const { name, message = '' } of failed) {
  console.log(`FAILED ${name}`)
  for (const line of message.split('\n').slice(0, MESSAGE_LINES)) console.log(`  ${line}`)
}
console.log(`${tests.length - passed.length - failed.length} skipped`)
console.log(`${passed.length} passed, ${failed.length} failed`)
