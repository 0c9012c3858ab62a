import { dirname, resolve } from 'node:path'
import { getTsconfig, type TsConfigJson } from 'get-tsconfig'

/** Of the nearest `tsconfig.json`, with an absolute `rootDir`. Undefined if there is none. */
export function compilerOptionsAt(folder: string): TsConfigJson.CompilerOptions | undefined {
  try {
    const found = getTsconfig(folder)
    if (!found) return undefined
    const { rootDir, ...options } = found.config.compilerOptions ?? {}
    return { ...options, ...(rootDir && { rootDir: resolve(dirname(found.path), rootDir) }) }
  } catch {
    // The compiler will say what is wrong with it.
    return {}
  }
}
