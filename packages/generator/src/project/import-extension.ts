import type { GeneratorConfig } from '@es-schema/schema'
import { getTsconfig } from 'get-tsconfig'

/** What ends a relative import between generated files: `.js`, `.ts` or nothing. */
export function importExtension(
  { importExtension: configured }: GeneratorConfig,
  output: string,
  warn: (message: string) => void,
): string {
  if (configured !== undefined) return configured.replace(/^(?=\w)/, '.')
  try {
    return inferredExtension(output)
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    warn(`Imports end in ".js", since the tsconfig cannot be read: ${reason}`)
    return '.js'
  }
}

/** `.js` suits `tsc` in every mode, but bundlers and `require` hooks do not all map it to `.ts`. */
function inferredExtension(output: string): string {
  const options = getTsconfig(output)?.config.compilerOptions ?? {}
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return '.ts'
  const isBundled = options.moduleResolution?.toLowerCase() === 'bundler'
  return isBundled || options.module?.toLowerCase() === 'commonjs' ? '' : '.js'
}
