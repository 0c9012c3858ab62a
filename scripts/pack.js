// Packs es-schema and es-client as they were last built: `node scripts/pack.js [FOLDER]`.
import { execSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { registryReadme } from './release/registry-readme.js'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const destination = resolve(process.argv[2] ?? '.')
mkdirSync(destination, { recursive: true })

for (const folder of [ROOT, join(ROOT, 'packages/es-client')]) {
  // From a copy without its scripts, since some versions of npm build again despite --ignore-scripts.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const copy = mkdtempSync(join(destination, '.pack-'))
  try {
    for (const name of [...manifest.files, 'LICENSE'])
      cpSync(join(folder, name), join(copy, name), { recursive: true })
    const readme = readFileSync(join(folder, 'README.md'), 'utf8')
    writeFileSync(join(copy, 'README.md'), registryReadme(readme, manifest))
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest, null, 2))
    execSync('npm pack --loglevel=error', { cwd: copy })
    const tarball = join(destination, `${manifest.name}.tgz`)
    renameSync(join(copy, `${manifest.name}-${manifest.version}.tgz`), tarball)
    console.log(tarball)
  } finally {
    rmSync(copy, { recursive: true })
  }
}
