import { isRecord, type GeneratorConfig } from '@es-schema/schema'
import type { Target } from '../source/generated-file.js'
import { compilerOptionsAt } from './compiler-options.js'
import { importExtension } from './import-extension.js'
import { dependencyOn, manifestsAbove, type Manifest } from './manifests.js'

type Warn = (message: string) => void

/** What the client must be like to fit the project that its folder, `output`, is in. */
export function targetOf(config: GeneratorConfig, output: string, warn: Warn): Target {
  const { emit = 'ts' } = config
  const manifests = manifestsAbove(output)
  if (emit === 'js') warnIfLeftBehind(output, warn)
  return {
    emit,
    isModule: manifests[0]?.type === 'module',
    extension: emit === 'js' ? '.js' : importExtension(config, output, warn),
    runtime: usesLightPackage(manifests, output, warn) ? 'es-client' : 'es-schema',
  }
}

/** The nearest manifest that names either package decides. In a monorepo that may be the root's. */
function usesLightPackage(manifests: readonly Manifest[], output: string, warn: Warn): boolean {
  const { light, full } =
    manifests
      .map((one) => ({
        light: dependencyOn('es-client', one),
        full: dependencyOn('es-schema', one),
      }))
      .find((one) => one.light ?? one.full) ?? {}
  if (!light || (light === 'dev' && full === 'run')) return false
  const installed = (name: string) => manifestsAbove(output, `node_modules/${name}/package.json`)[0]
  const [client, tools] = [installed('es-client'), installed('es-schema')]
  // A project may have a package of its own by that name.
  if (client && !(isRecord(client.exports) && './runtime' in client.exports)) return false
  if (client && tools && client.version !== tools.version) {
    warn(
      `es-client is at ${String(client.version)} and es-schema at ${String(tools.version)}. Install the same version of both.`,
    )
  }
  return true
}

function warnIfLeftBehind(output: string, warn: Warn): void {
  const { outDir, allowJs, noEmit, emitDeclarationOnly } = compilerOptionsAt(output) ?? {}
  if (outDir === undefined || allowJs || noEmit || emitDeclarationOnly) return
  warn(
    'The compiler will not copy a JavaScript client to its `outDir`. Remove `emit = "js"` from the generator block.',
  )
}
