import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, posix, sep } from 'node:path'

const EVERY_PACKAGE = ['package.json', 'README.md', 'LICENSE']

/** The files that a package needs, though none of its modules imports them. */
const ASSETS = {
  'es-schema': ['dist/studio/app.js', 'dist/studio/app.css', 'docs/upgrading.md'],
  'es-client': ['dist/NOTICE'],
}
const MANUAL = /^docs\/.*\.(md|png|svg)$/

/** The build puts all modules into one folder. */
const SIBLING_IMPORT = /\b(?:from|import|require)[ (]["']\.\/([^/"']+)["']/g

/** Throws unless an unpacked package has all that its entry points and commands lead to, and no more. */
export function checkContents(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const packed = readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => !path.startsWith('node_modules/') && statSync(join(folder, path)).isFile())
  const needed = new Set([...EVERY_PACKAGE, ...ASSETS[manifest.name], ...entryFiles(manifest)])
  // The loop also visits the files that it adds.
  for (const path of needed) {
    if (!packed.includes(path) || !/\.c?[jt]s$/.test(path)) continue
    for (const imported of importedFiles(folder, path)) needed.add(imported)
  }
  const faults = [
    ...[...needed].filter((path) => !packed.includes(path)).map((path) => `${path} is missing.`),
    ...packed
      .filter((path) => !needed.has(path) && !MANUAL.test(path))
      .map((path) => `${path} is packed, but nothing uses it.`),
  ]
  if (faults.length > 0) throw new Error(faults.join('\n'))
}

function entryFiles({ bin, exports }) {
  const targets = (entry) =>
    typeof entry === 'string' ? [posix.normalize(entry)] : Object.values(entry).flatMap(targets)
  return [...targets(bin), ...targets(exports).flatMap((path) => [path, declarationsOf(path)])]
}

function importedFiles(folder, path) {
  return [...readFileSync(join(folder, path), 'utf8').matchAll(SIBLING_IMPORT)]
    .map(([, name]) => posix.join(posix.dirname(path), name))
    .map((imported) => (path.endsWith('ts') ? declarationsOf(imported) : imported))
}

function declarationsOf(path) {
  return path.replace(/\.(c?)js$/, '.d.$1ts')
}
