import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/project.js'

const FENCE = /^ *(`{3,})(\w*).*\n([^]*?)^ *\1 *$/gm
const JSDOC_EXAMPLE = /^ *\* @example\n([^]*?)^ *\*\//gm

const filesIn = (folder, end) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(end))
    .map((name) => `${folder}/${name}`)

/** Each page of the manual, and each source file of the runtime, with its examples in order. */
export function readPages() {
  const manual = [
    ...readdirSync(ROOT).filter((name) => name.endsWith('.md')),
    ...filesIn('docs', '.md'),
  ].map((path) =>
    pageOf(path, FENCE, ([, , language, code]) => ({
      language: language.replace('typescript', 'ts'),
      code,
    })),
  )
  const sources = ['core', 'sync', 'runtime'].flatMap((name) =>
    filesIn(`packages/${name}/src`, '.ts'),
  )
  const comments = sources.map((path) =>
    pageOf(path, JSDOC_EXAMPLE, ([, code]) => ({
      language: 'ts',
      code: code.replace(/^ *\* ?/gm, ''),
    })),
  )
  return [...manual, ...comments]
}

function pageOf(path, pattern, exampleOf) {
  const text = readFileSync(join(ROOT, path), 'utf8')
  const lineOf = ({ index }) => text.slice(0, index).split('\n').length
  return [...text.matchAll(pattern)].map((match) => ({
    path,
    line: lineOf(match),
    ...exampleOf(match),
  }))
}
