import { lstatSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import {
  NPM_INSTALL,
  packBoth,
  PNPM,
  PNPM_ADD,
  SLOW,
  succeed,
  userEnv,
} from '../support/packages.js'
import { createProject, ROOT } from '../support/project.js'

const { tools, client } = await packBoth()
const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))
const [full, light] = [manifestOf('.'), manifestOf('packages/es-client')]

const GENERATE = ['npx', '--no', 'es-client', 'generate']
const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'schema.es': `datasource db { prefix = env("PREFIX") }
    generator client { emit = "js" }
    model Post { id String @id }`,
  'main.js': `import { EsClient } from './generated/es-client/index.js'
    console.log(await new EsClient({ sync: 'verify' }).post.count())`,
  'both.js': `import { officialClient } from 'es-schema/official'
    import * as other from 'es-schema/runtime'
    import { createTestClient } from 'es-schema/testing'
    import { EsClient, EsError } from './generated/es-client/index.js'
    const es = createTestClient(EsClient)
    const error = await es.post.delete({ where: { id: 'a' } }).catch((error) => error)
    console.log(
      other.EsError === EsError,
      other.isEsError(error, 'NOT_FOUND') && error instanceof other.EsError,
      await es.post.count({ where: other.raw({ match_all: {} }) }),
      await (await officialClient(es)).ping(),
    )
    await es.dispose()`,
}

function sizeOf({ dir }) {
  const folder = join(dir, 'node_modules')
  const files = readdirSync(folder, { recursive: true }).map((name) =>
    lstatSync(join(folder, name)),
  )
  return files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0)
}

test('es-client has the entry points and peers of es-schema', () => {
  const { './prettier': plugin, './feed': feedEntry, ...exports } = full.exports
  const { prettier, feed, ...typePaths } = full.typesVersions['*']
  const { engines, main, types } = full
  expect(light).toMatchObject({ engines, main, types, exports, typesVersions: { '*': typePaths } })
  expect(light.peerDependencies).toEqual({ ...full.peerDependencies, zod: full.dependencies.zod })
  expect(full.dependencies).toMatchObject(light.dependencies)
})

describe.each([
  ['npm', NPM_INSTALL, ['npm', 'ci', '--omit=dev', '--prefer-offline', '--no-audit']],
  ['pnpm', PNPM_ADD, [...PNPM, 'install', '--prod', '--config.confirmModulesPurge=false']],
])('with %s', { timeout: SLOW }, (manager, add, omitDev) => {
  test('es-client alone says what to install, and then generates', async () => {
    const project = await createProject(FILES)
    await succeed(project, [...add, client])
    expect(await project.exec(GENERATE, { env: userEnv })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`Add es-schema ${full.version} as a development dependency`),
    })
    if (manager === 'npm') {
      const official = await createProject({ 'package.json': '{}' })
      await succeed(official, [
        ...add,
        ...Object.entries(light.dependencies).map((one) => one.join('@')),
      ])
      const [ours, theirs] = [project, official].map(sizeOf)
      console.log(`es-client takes ${ours} bytes, and the official client ${theirs}.`)
      expect(ours - theirs).toBeLessThan(3e6)
    }

    await succeed(project, [...add, '--save-dev', tools])
    await succeed(project, GENERATE)
    expect(await project.read('generated/es-client/index.js')).toContain('"es-client/runtime"')
    expect(await succeed(project, ['node', 'both.js'])).toBe('false true 0 true\n')
  })

  test('es-client can come second, and runs when the tools are left out', async () => {
    const project = await createProject(FILES)
    const env = { PREFIX: newPrefix() }
    await succeed(project, [...add, '--save-dev', tools])
    await succeed(project, [...add, client])
    await succeed(project, GENERATE)
    await succeed(project, ['npx', '--no', 'es-schema', 'push'], env)
    await succeed(project, omitDev)
    expect(project.exists('node_modules/es-schema')).toBe(false)
    expect(await succeed(project, ['node', 'main.js'], env)).toBe('0\n')
    expect((await project.exec(GENERATE, { env: userEnv })).stderr).toContain('not installed')
  })
})
