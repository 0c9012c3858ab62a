import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { createProject, ROOT } from '../support/project.js'

/** Nothing of the `npm test` that runs us may point npm back at this repository. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_local_prefix)/.test(name))
    .map((name) => [name, undefined]),
)

async function succeed(project, ...command) {
  const { code, stdout, stderr } = await project.exec(command, { env })
  expect(code, stdout + stderr).toBe(0)
}

/** A new project in which npm has installed the package, packed from `dist/`. */
export async function installPackage() {
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const packed = await createProject({ 'package.json': JSON.stringify(manifest) })
  cpSync(join(ROOT, 'dist'), join(packed.dir, 'dist'), { recursive: true })
  await succeed(packed, 'npm', 'pack')
  const tarball = join(
    packed.dir,
    readdirSync(packed.dir).find((name) => name.endsWith('.tgz')),
  )

  const project = await createProject({ 'package.json': '{ "private": true }' })
  await succeed(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball)
  return project
}
