#!/usr/bin/env node
// es-schema has a command of this name too, and a package manager links only one of the two. This
// one runs the other, so it does not matter which.
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'

const require = createRequire(import.meta.url)

function findTools() {
  try {
    const paths = [process.cwd(), dirname(process.argv[1])]
    const manifest = require.resolve('es-schema/package.json', { paths })
    return join(dirname(manifest), require(manifest).bin['es-client'])
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error
  }
}

const tools = findTools()
const { version } = require('./package.json')
if (tools) await import(pathToFileURL(tools).href)
else if (['-v', '--version'].includes(process.argv[2])) console.log(version)
else {
  const error = {
    code: 'TOOLS_MISSING',
    message:
      'es-client holds only the runtime. The generator is in es-schema, which is not installed.',
    nextStep: `Add es-schema ${version} as a development dependency, with "npm install --save-dev" and its tarball or git URL. If it is one already, generate before you leave those out.`,
  }
  console.error(`error: ${error.message}\n${error.nextStep}`)
  if (process.argv.includes('--json')) console.log(JSON.stringify({ error }))
  process.exitCode = 1
}
