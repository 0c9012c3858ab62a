// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work
// in a fresh clone. It can import nothing but Node.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const PNPM = 'pnpm@10.34.9'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

if (!isInstalled()) {
  run(`npx --yes ${PNPM} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`)
}
if (!isBuilt()) run('npm run --silent build')

/** pnpm keeps a copy of the lockfile that it installed last. */
function isInstalled() {
  const installed = 'node_modules/.pnpm/lock.yaml'
  const textOf = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n')
  return existsSync(installed) && textOf(installed) === textOf('pnpm-lock.yaml')
}

function isBuilt() {
  const { bin, exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const outputs = filesOf({ bin, exports }).filter((file) => file.includes('dist/'))
  outputs.push('packages/es-client/dist/NOTICE')
  if (!outputs.every((file) => existsSync(file))) return false
  const built = Math.min(...outputs.map(changedAt))
  return sources().every((file) => changedAt(file) <= built)
}

function filesOf(entry) {
  return typeof entry === 'string' ? [entry] : Object.values(entry).flatMap(filesOf)
}

/** Folders too: deleting a file changes only its folder. */
function sources() {
  const folders = readdirSync('packages').map((name) => join('packages', name, 'src'))
  const inside = (folder) =>
    ['', ...readdirSync(folder, { recursive: true })].map((name) => join(folder, name))
  return [
    ...['package.json', 'pnpm-lock.yaml', 'tsconfig.json', 'tsdown.config.ts'],
    ...folders.filter((folder) => existsSync(folder)).flatMap(inside),
  ].filter((file) => !file.endsWith('.test.ts'))
}

function changedAt(file) {
  return statSync(file).mtimeMs
}

/** Its output goes to standard error, which leaves standard output to the script that follows. */
function run(command) {
  console.error(`Setting up: ${command}`)
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] })
  if (status === 0) return
  console.error('Setting up failed. Fix what is reported above, then try again.')
  process.exit(1)
}
