import { existsSync, readdirSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { isRecord, type GeneratorConfig } from '@es-schema/schema'
import { compilerOptionsAt } from './compiler-options.js'
import { dependencyOn, manifestsAbove } from './manifests.js'

export const DEFAULT_OUTPUT = './generated/es-client'

const COMPILERS = ['typescript', 'tsx', 'ts-node']

/** The generator block that fits the project, for a new schema in this absolute folder. */
export function starterConfig(folder: string): GeneratorConfig & { readonly output: string } {
  if (runsUncompiled(folder)) return { output: DEFAULT_OUTPUT, emit: 'js' }
  // The compiler refuses a source file outside its `rootDir`.
  const { rootDir = folder } = compilerOptionsAt(folder) ?? {}
  const isInside = !relative(rootDir, folder).startsWith('..')
  if (isInside) return { output: DEFAULT_OUTPUT }
  const path = relative(folder, join(rootDir, DEFAULT_OUTPUT)).split(sep).join('/')
  return { output: path.startsWith('..') ? path : `./${path}` }
}

/** Whether the project is plain JavaScript, or leaves its types to Node to strip. */
function runsUncompiled(folder: string): boolean {
  const options = compilerOptionsAt(folder)
  if (options) {
    const { noEmit, module = '', allowJs, checkJs, allowImportingTsExtensions } = options
    const isStripped = 'erasableSyntaxOnly' in options || allowImportingTsExtensions
    return Boolean(noEmit && /^node/i.test(module) && (isStripped || allowJs || checkJs))
  }
  const [manifest] = manifestsAbove(folder)
  if (!manifest) return false
  const scripts = isRecord(manifest.scripts) ? Object.values(manifest.scripts).join('\n') : ''
  if (/\bnode( --(?!import|loader|require)\S+)* \S+\.[cm]?ts\b/.test(scripts)) return true
  if (COMPILERS.some((name) => dependencyOn(name, manifest))) return false
  // Node strips types but keeps `import`, so such sources in a CommonJS package have a compiler.
  return manifest.type === 'module' || ![folder, join(folder, 'src')].some(holdsTypeScript)
}

function holdsTypeScript(folder: string): boolean {
  return existsSync(folder) && readdirSync(folder).some((name) => /(?<!\.d)\.tsx?$/.test(name))
}
