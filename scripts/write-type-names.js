import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * Writes the entry point `type-names`, which has each export of the runtime as a type, with a `$`
 * appended. A generated client exports them all, so a package that depends on that client but not
 * on the runtime can name them in its declarations. With the `$`, none can clash with a model.
 */
export function writeTypeNames(dist) {
  const declarations = readFileSync(join(dist, 'runtime.d.ts'), 'utf8')
  const exported = /^export \{(.*)\}/m.exec(declarations)[1].match(/\w+(?=,|\s*$)/g)
  const names = exported.map((name) => `  ${name} as ${name}$,\n`).join('')
  for (const kind of ['', 'c']) {
    const text = `export type {\n${names}} from './runtime.${kind}js'\n`
    writeFileSync(join(dist, `type-names.d.${kind}ts`), text)
    // It has no values, but a tool that follows the import must find a module.
    writeFileSync(join(dist, `type-names.${kind}js`), kind ? "'use strict'\n" : 'export {}\n')
  }
}
