import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as prettier from 'prettier'

export type Prettier = Pick<typeof prettier, 'format' | 'resolveConfig' | 'clearConfigCache'>

/** The project's own Prettier if it has one, since that is the one which will check the files. */
export async function loadPrettier(output: string): Promise<Prettier> {
  const require = createRequire(join(output, 'index.ts'))
  try {
    return require('prettier') as Prettier
  } catch {
    return import('prettier')
  }
}
