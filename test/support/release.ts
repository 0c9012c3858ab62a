import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, test } from 'vitest'
import { buildCommit, whyUnavailable } from './build-commit.js'
import { clientOn, schemaOf } from './client.js'
import { ROOT } from './project.js'

/** Every release whose programs and stored data must keep working. */
const RELEASES = [{ version: '0.1.0', commit: '76f06e376679a3afc0802e2d2db0b3e740c2df63' }]

/** Today's `dist/`, with the same methods as a release, so that a test can swap the two. */
export const today = await openBuild('today', ROOT)

/**
 * Declares a suite for each release, or a skipped test that says why the release cannot be built.
 *
 * @example
 * describeEachRelease('a deploy', (release) => {
 *   test('the old instance reads what the new one wrote', async () => {
 *     const old = release.clientFor(schema)
 *     await clientFor(schema, { prefix: old.prefix }).item.create({ data: { id: 'a' } })
 *     expect(await old.item.findUnique({ where: { id: 'a' } })).toEqual({ id: 'a' })
 *   })
 * })
 */
export function describeEachRelease(title: string, declare: (release: Build) => unknown) {
  for (const { version, commit } of RELEASES) {
    describe(`${title}, with release ${version}`, async () => {
      const reason = await whyUnavailable(commit)
      if (reason) return test('needs git history', ({ skip }) => skip(reason))
      const root = await buildCommit(commit)
      await declare(await openBuild(version, root, await load(root, 'parser/index.js')))
    })
  }
}

type Build = Awaited<ReturnType<typeof openBuild>>

async function openBuild(name: string, root: string, parser?) {
  const { EsClientBase } = await load(root, 'dist/runtime.js')
  return {
    name,
    /** The package's folder, with its `dist/` and the files of its commit. */
    root,
    /** A client in this process, as `clientFor` gives, on this build's parser and runtime. */
    clientFor: (text, options = {}) => clientOn(EsClientBase, schemaOf(text, parser), options),
    /** As `project.run`, with this build's CLI. */
    run: (project, args, options = {}) => project.run(args, { ...options, root }),
    /** As `project.start`, with this build's CLI. */
    start: (project, args, options = {}) => project.start(args, { ...options, root }),
  }
}

function load(root: string, file: string) {
  return import(pathToFileURL(join(root, file)).href)
}
