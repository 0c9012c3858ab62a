import type { BlockKind } from '../syntax/syntax-tree.js'
import { CONFIG_KEYS } from './config-keys.js'
import { PIPELINE_KEYS } from './pipeline-words.js'

/** The keys of a kind of block that have a sentence for completion and hover. */
export function describedKeys(kind: BlockKind): Readonly<Record<string, string>> {
  if (kind === 'datasource' || kind === 'generator' || kind === 'source') return CONFIG_KEYS[kind]
  return kind === 'pipeline' ? PIPELINE_KEYS : {}
}
