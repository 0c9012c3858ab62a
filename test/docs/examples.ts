import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/project.js'
import { FENCE, MANUAL, sourcesOf } from './pages.js'

const JSDOC_EXAMPLE = /^ *\* @example\n([^]*?)^ *\*\//gm

/** Each page of the manual, and each source file of the runtime, with its examples in order. */
export function readPages() {
  const manual = MANUAL.map((path) =>
    pageOf(path, FENCE, ([, , language, code]) => ({
      language: language.replace('typescript', 'ts'),
      code,
    })),
  )
  const sources = ['core', 'sync', 'runtime'].flatMap((name) => sourcesOf(`packages/${name}`))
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
