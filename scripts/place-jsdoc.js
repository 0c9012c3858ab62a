import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * Puts each JSDoc comment of the declarations on a line of its own. In an object type, the bundler
 * prints it at the end of the line before its member, where TypeScript does not look for it.
 */
export function placeJsDoc(dist) {
  for (const name of readdirSync(dist).filter((name) => /\.d\.c?ts$/.test(name))) {
    const text = readFileSync(join(dist, name), 'utf8')
    const placed = text.replace(/^( *)(\S.*;) (?=\/\*\* )/gm, '$1$2\n$1')
    if (placed !== text) writeFileSync(join(dist, name), placed)
  }
}
