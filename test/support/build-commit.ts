import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { cp, mkdir, mkdtemp, readFile, rename, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import lockfile from 'proper-lockfile'
import { extract } from 'tar'
import { ROOT } from './project.js'

const run = promisify(execFile)
const MODULES = join(ROOT, 'node_modules')

/** Inside `node_modules`, a build finds our dependencies, and git and the linters do not see it. */
const CACHE = join(MODULES, '.cache/es-schema')

/** The package does not export its parser, which a client in the tests' own process needs. */
const PARSER_CONFIG = `import tsconfig from './tsconfig.json' with { type: 'json' }
export default {
  entry: { index: tsconfig.compilerOptions.paths['@es-schema/parser'][0] },
  outDir: 'parser',
  fixedExtension: false,
  dts: false,
}`

/** Why this checkout cannot give the commit, or nothing if it can. */
export async function whyUnavailable(commit: string) {
  try {
    await run('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT })
  } catch (error) {
    if (error.code === 'ENOENT') return 'git is not installed'
    return `git cannot find ${commit}, as in a shallow clone or a tarball: ${error.stderr.trim()}`
  }
}

/** The folder of the commit's files, with its `dist/` and `parser/`. It is built only once. */
export async function buildCommit(commit: string) {
  const folder = join(CACHE, commit)
  if (!existsSync(folder)) {
    await mkdir(CACHE, { recursive: true })
    const retries = { retries: 2400, factor: 1, minTimeout: 250 }
    const unlock = await lockfile.lock(folder, { realpath: false, stale: 30_000, retries })
    try {
      // Another worker may have built it while this one waited.
      if (!existsSync(folder)) await buildInto(folder, commit)
    } finally {
      await unlock()
    }
  }
  await expectDependencies(folder, commit)
  return folder
}

/** It builds outside the cache, since the bundler takes all under `node_modules` for a dependency. */
async function buildInto(folder: string, commit: string) {
  const scratch = await mkdtemp(join(tmpdir(), 'es-schema-release-'))
  const [archive, tree] = [join(scratch, 'commit.tar'), join(scratch, 'tree')]
  try {
    await run('git', ['archive', '--output', archive, commit], { cwd: ROOT })
    await mkdir(tree)
    await extract({ file: archive, cwd: tree })
    await expectDependencies(tree, commit)
    await symlink(MODULES, join(tree, 'node_modules'), 'junction')
    await writeFile(join(tree, 'parser.config.mjs'), PARSER_CONFIG)
    const tsdown = join(MODULES, 'tsdown/dist/run.mjs')
    await run(process.execPath, [tsdown], { cwd: tree })
    await run(process.execPath, [tsdown, '--config', 'parser.config.mjs'], { cwd: tree })
    await rm(join(tree, 'node_modules'))

    // The rename makes the folder appear whole, so an interrupted build is never taken for done.
    const partial = `${folder}.partial`
    await rm(partial, { recursive: true, force: true })
    await cp(tree, partial, { recursive: true })
    await rename(partial, folder)
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}

async function expectDependencies(folder: string, commit: string) {
  const { dependencies } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'))
  const missing = Object.keys(dependencies).filter((name) => !existsSync(join(MODULES, name)))
  if (missing.length > 0)
    throw new Error(`Release ${commit} needs ${missing.join(', ')}. Add to devDependencies.`)
}
