// Preloaded into a temporary project's scripts, to resolve `es-schema/*` to the source.
import { readFileSync } from 'node:fs'
import { register } from 'node:module'
import { isMainThread } from 'node:worker_threads'

const root = new URL('../..', import.meta.url)
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8')).compilerOptions

export function resolve(specifier, context, next) {
  const source = Object.hasOwn(paths, specifier) && new URL(paths[specifier][0], root).href
  return next(source || specifier, context)
}

if (isMainThread) register(import.meta.url)
