import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/project.js'
import { FENCE, MANUAL, sourcesOf, subfoldersOf } from './pages.js'

const LINK = /\]\((?![a-z]+:)([^)\s]+)\)/g
const PAGE_IN_SOURCE = /\bdocs\/[\w/-]+\.md(#[\w-]+)?/g

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const proseOf = (path) => read(path).replace(FENCE, '')

/** The anchors that GitHub gives to a page's headings. It numbers a heading that is repeated. */
function anchorsOf(path) {
  const slugs = [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length
    return earlier ? `${slug}-${earlier}` : slug
  })
}

function isBroken({ path, anchor }) {
  if (!existsSync(join(ROOT, path))) return true
  return anchor !== undefined && !anchorsOf(path).includes(anchor)
}

const readmes = ['packages', 'examples']
  .flatMap(subfoldersOf)
  .map((folder) => `${folder}/README.md`)
  .filter((path) => existsSync(join(ROOT, path)))

const links = [...MANUAL, ...readmes].flatMap((page) =>
  [...proseOf(page).matchAll(LINK)].map(([, target]) => {
    const [file, anchor] = target.split('#')
    return { page, target, path: file ? join(dirname(page), file) : page, anchor }
  }),
)

test('every link leads to a file, and to a heading in it', () => {
  expect(links.filter(isBroken).map(({ page, target }) => `${page}: ${target}`)).toEqual([])
  expect(links.length).toBeGreaterThan(100)
})

test('every page and heading that the source names exists', () => {
  const named = subfoldersOf('packages')
    .flatMap(sourcesOf)
    .flatMap((source) =>
      [...read(source).matchAll(PAGE_IN_SOURCE)].map(([target]) => {
        const [path, anchor] = target.split('#')
        return { source, target, path, anchor }
      }),
    )
  expect(named.filter(isBroken).map(({ source, target }) => `${source}: ${target}`)).toEqual([])
  expect(named.length).toBeGreaterThan(0)
})
