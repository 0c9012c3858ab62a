import { writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { run } from './run.js'

/** Installs a tarball into an empty folder, as a user would. */
export async function install(project, packages) {
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  const flags = ['--no-audit', '--no-fund']
  await run(['npm', 'install', ...flags, ...packages], project)
}

/** Throws unless each entry point can be imported and required, and each command runs. */
export async function checkLoading(project, { name, version, exports, bin }) {
  const entries = Object.keys(exports)
    .filter((entry) => !entry.endsWith('.json'))
    .map((entry) => JSON.stringify(posix.join(name, entry)))
  const programs = {
    'import.mjs': entries.map((entry) => `import ${entry}`),
    'require.cjs': entries.map((entry) => `require(${entry})`),
  }
  for (const [file, lines] of Object.entries(programs)) {
    writeFileSync(join(project, file), lines.join('\n'))
    // Without this flag, `require` would also load an ES module, which older tools cannot.
    await run([process.execPath, '--no-experimental-require-module', file], project)
  }
  for (const command of Object.keys(bin)) {
    const printed = await run([join(project, 'node_modules/.bin', command), '--version'], project)
    if (printed.trim() !== version) throw new Error(`${command} --version printed ${printed}`)
  }
}
