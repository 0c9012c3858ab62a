import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeEachRelease, today } from '../support/release.js'
import { createTypedProject } from '../support/typescript.js'
import { declaredNames } from './declarations.js'

const manifestOf = ({ root }) => JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const missingFrom = (now, before) => before.filter((name) => !now.includes(name))

/** Loads entry points by the package's name, so that Node follows its `exports` as it does for users. */
const LIST_VALUES = `import { createRequire } from 'node:module'
const require = createRequire(import.meta.url)
const values = []
for (const [entry, condition] of JSON.parse(process.argv[2])) {
  const name = entry.replace('.', 'es-schema')
  const module = condition === 'import' ? await import(name) : require(name)
  for (const [key, value] of Object.entries(module))
    values.push([condition, name, key, typeof value].join(' '))
}
console.log(JSON.stringify(values))`

async function valuesOf({ root }, entries) {
  const project = await createTypedProject({ 'list.mjs': LIST_VALUES }, root)
  const command = [process.execPath, 'list.mjs', JSON.stringify(entries)]
  const { code, stdout, stderr } = await project.exec(command)
  expect(code, stderr).toBe(0)
  return JSON.parse(stdout)
}

describeEachRelease('the package', (release) => {
  const { exports, bin } = manifestOf(release)
  const typed = Object.entries(exports).flatMap(([entry, target]) =>
    typeof target === 'string' ? [] : Object.keys(target).map((condition) => [entry, condition]),
  )

  test('has every entry point and bin', () => {
    const now = manifestOf(today)
    expect(missingFrom(Object.keys(now.exports), Object.keys(exports))).toEqual([])
    expect(now.bin).toMatchObject(bin)
  })

  test('exports every value', async () => {
    const entries = [...typed, ['./prettier', 'import']]
    const before = await valuesOf(release, entries)
    expect(before).toContain('require es-schema/runtime isEsError function')
    expect(missingFrom(await valuesOf(today, entries), before)).toEqual([])
  })

  test.each(typed)('declares every type of %s for %s, with its members', (entry, condition) => {
    const namesOf = (build) => {
      const script = manifestOf(build).exports[entry][condition]
      return declaredNames(build.root, script.replace(/\.(c?)js$/, '.d.$1ts'))
    }
    const before = namesOf(release)
    expect(before).not.toEqual([])
    expect(missingFrom(namesOf(today), before)).toEqual([])
  })
})
