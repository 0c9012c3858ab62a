import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/project.js'

/** A block of code on a page: its fence, its language and its text. */
export const FENCE = /^ *(`{3,})(\w*).*\n([^]*?)^ *\1 *$/gm

const filesIn = (folder, end) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(end))
    .map((name) => `${folder}/${name}`)

/** The paths of the pages at the root, and of those at any depth under docs/. */
export const MANUAL = [
  ...readdirSync(ROOT).filter((name) => name.endsWith('.md')),
  ...filesIn('docs', '.md'),
]

export const subfoldersOf = (folder) =>
  readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`)

export const sourcesOf = (member) =>
  existsSync(join(ROOT, member, 'src')) ? filesIn(`${member}/src`, '.ts') : []
