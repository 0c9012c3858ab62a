import { join } from 'node:path'
import type { Options } from 'prettier'
import type { GeneratedFile } from '../source/generated-file.js'
import { loadPrettier, type Prettier } from './load-prettier.js'
import { canRestyle, restyle } from './restyle.js'

const LINE_ENDS = { lf: '\n', auto: '\n', crlf: '\r\n', cr: '\r' }

/** Formats files by the project's Prettier config, and caches the results of the last run. */
export class Styler {
  #last = new Map<string, { readonly key: string; readonly text: string }>()

  /** The text of each file by its path. A broken config is a warning, and gives the default style. */
  async style(
    files: readonly GeneratedFile[],
    output: string,
    warn: (message: string) => void,
  ): Promise<Map<string, string>> {
    const prettier = await loadPrettier(output)
    await prettier.clearConfigCache()
    const optionsFor = async (path: string) =>
      (await prettier.resolveConfig(join(output, path), { editorconfig: true })) ?? {}
    try {
      return await this.#styleAll(files, output, prettier, optionsFor)
    } catch (error) {
      const [reason] = (error instanceof Error ? error.message : String(error)).split('\n')
      warn(`The client is in Prettier's default style, since your config failed: ${reason}`)
      return this.#styleAll(files, output, prettier, () => Promise.resolve({}))
    }
  }

  async #styleAll(
    files: readonly GeneratedFile[],
    output: string,
    prettier: Prettier,
    optionsFor: (path: string) => Promise<Options>,
  ): Promise<Map<string, string>> {
    // A change of config is detected from one file's options, so that cached files need no look-up
    // of their own.
    const config = JSON.stringify([output, await optionsFor('index.ts')])
    const styled = await Promise.all(
      files.map(async (file) => {
        const { path } = file
        const key = config + file.inputs
        const last = this.#last.get(path)
        if (last?.key === key) return [path, last] as const
        const text = await styleFile(
          file.blocks(),
          join(output, path),
          await optionsFor(path),
          prettier,
        )
        return [path, { key, text }] as const
      }),
    )
    this.#last = new Map(styled)
    return new Map(styled.map(([path, { text }]) => [path, text]))
  }
}

async function styleFile(
  blocks: readonly string[],
  filepath: string,
  options: Options,
  prettier: Prettier,
): Promise<string> {
  if (!canRestyle(options)) return prettier.format(blocks.join('\n\n'), { ...options, filepath })
  const styled: string[] = []
  for (const block of blocks) {
    const text =
      restyle(block, options) ??
      (await prettier.format(block, { ...options, filepath, plugins: [], endOfLine: 'lf' }))
    styled.push(text.trimEnd())
  }
  return `${styled.join('\n\n')}\n`.replaceAll('\n', LINE_ENDS[options.endOfLine ?? 'lf'])
}
