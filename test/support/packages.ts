import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { createProject, ROOT } from './project.js'

const PNPM_VERSION = /pnpm@[\d.]+/.exec(readFileSync(join(ROOT, 'scripts/set-up.js'), 'utf8'))[0]

export const NPM_INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund']
export const PNPM = ['npx', '--yes', '--prefer-offline', PNPM_VERSION]
export const PNPM_ADD = [...PNPM, 'add', '--prefer-offline']
export const SLOW = 400_000

/** As in a user's shell: nothing of the `npm test` that runs us, or of this repository's tools. */
export const userEnv = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) =>
        /^npm_(package|lifecycle|config_local_prefix)|^NODE_(PATH|ENV)$|^TSX_/.test(name),
      )
      .map((name) => [name, undefined]),
  ),
  TSX_TSCONFIG_PATH: undefined,
  PATH: process.env.PATH.split(':')
    .filter((bin) => !bin.startsWith(ROOT))
    .join(':'),
}

/** Runs a command as a user would, and gives its output if it succeeds. */
export async function succeed(project, command, env = {}) {
  const { code, stdout, stderr } = await project.exec(command, { env: { ...userEnv, ...env } })
  // The cache can know of a new version of a package, and not of the new dependency that it asks for.
  if (/ETARGET|NO_MATCHING_VERSION/.test(stdout + stderr) && command.includes('--prefer-offline')) {
    const online = command.filter((word) => word !== '--prefer-offline')
    return succeed(project, online, env)
  }
  expect(code, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0)
  return stdout
}

/** The paths of the tarballs of both packages, as they were last built. */
export async function packBoth(folder) {
  const project = await createProject()
  const command = [process.execPath, join(ROOT, 'scripts/pack.js'), folder ?? project.dir]
  const [tools, client] = (await succeed(project, command)).trim().split('\n')
  return { tools, client }
}
