// Builds, packs and checks both packages: `npm run release -- [FOLDER]`. It publishes nothing, and
// leaves the two tarballs only if every check has passed.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkContents } from './release/check-contents.js'
import { checkLoading, install } from './release/check-install.js'
import { run } from './release/run.js'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const destination = resolve(process.argv[2] ?? '.')
const [tools, client, extension] = ['.', 'packages/es-client', 'packages/vscode'].map((folder) =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')),
)
const packages = [tools, client]
const scratch = mkdtempSync(join(tmpdir(), 'es-schema-release-'))
const tarballIn = (folder, { name }) => join(folder, `${name}.tgz`)

try {
  for (const manifest of packages) rmSync(tarballIn(destination, manifest), { force: true })
  if (await buildAndCheck()) {
    mkdirSync(destination, { recursive: true })
    console.log(`\nVersion ${tools.version} is ready. Nothing has been published.`)
    for (const manifest of packages) {
      copyFileSync(tarballIn(scratch, manifest), tarballIn(destination, manifest))
      console.log(tarballIn(destination, manifest))
    }
  } else {
    console.error('\nThe release is not ready. Fix what is reported above, then try again.')
    process.exitCode = 1
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}

async function buildAndCheck() {
  return (
    (await step('The versions agree', checkVersions)) &&
    // The build first empties its output folders.
    (await step('A clean build', () => run(['npm', 'run', 'build'], ROOT))) &&
    (await step('Packing', () => run([process.execPath, 'scripts/pack.js', scratch], ROOT))) &&
    (await Promise.all(packages.map(checkPackage))).every(Boolean)
  )
}

function checkVersions() {
  for (const { name, version } of [client, extension]) {
    if (version !== tools.version)
      throw new Error(`${name} is at ${version}, and ${tools.name} at ${tools.version}.`)
  }
}

/** Each package is installed alone, so that it cannot lean on the other's dependencies. */
async function checkPackage(manifest) {
  const tarball = tarballIn(scratch, manifest)
  const project = mkdtempSync(join(scratch, 'project-'))
  const check = (title, work) => step(`${manifest.name}: ${title}`, work)
  const tool = (name, ...args) => run([join(ROOT, 'node_modules/.bin', name), ...args], scratch)
  // What es-schema brings along, such as zod, a user of es-client installs.
  const peers = Object.entries(manifest.peerDependencies)
    .filter(([name]) => name in tools.dependencies)
    .map((peer) => peer.join('@'))

  const passed = [
    await check('publint', () => tool('publint', 'run', tarball, '--strict')),
    await check('attw', () => tool('attw', tarball, '--no-definitely-typed', '--format=ascii')),
    (await check('installing', () => install(project, [tarball, ...peers]))) &&
      (await check('its files', () =>
        checkContents(join(project, 'node_modules', manifest.name)),
      )) &&
      (await check('entry points and commands', () => checkLoading(project, manifest))),
  ]
  return passed.every(Boolean)
}

/** Prints the outcome of a step, and tells whether it has passed. */
async function step(title, work) {
  try {
    await work()
    console.log(`ok      ${title}`)
    return true
  } catch (error) {
    console.error(`FAILED  ${title}\n${error.message}`)
    return false
  }
}
