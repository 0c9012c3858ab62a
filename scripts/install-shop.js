// Installs examples/shop with the packages as they were last built.
import { execFileSync, execSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const options = { cwd: pathOf('../examples/shop'), stdio: ['ignore', 'ignore', 'inherit'] }

console.error('Setting up: installing examples/shop')
execFileSync(process.execPath, [pathOf('pack.js'), 'vendor'], options)
// Named, or npm would keep an earlier build of the same version.
const tarballs = './vendor/es-client.tgz ./vendor/es-schema.tgz'
execSync(
  `npm install --no-save --no-package-lock --no-audit --no-fund --prefer-offline ${tarballs}`,
  options,
)
