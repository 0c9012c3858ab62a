import { LocalServerError } from './local-server-error.js'

export interface Release {
  readonly product: 'elasticsearch' | 'opensearch'
  readonly version: string
}

export const RELEASES = {
  'elasticsearch@9': { product: 'elasticsearch', version: '9.4.3' },
  'elasticsearch@8': { product: 'elasticsearch', version: '8.19.8' },
  'opensearch@3': { product: 'opensearch', version: '3.5.0' },
  'opensearch@2': { product: 'opensearch', version: '2.19.6' },
} as const satisfies Record<string, Release>

export type Engine = keyof typeof RELEASES

export function parseEngine(text: string): Engine {
  if (isEngine(text)) return text
  throw new LocalServerError(
    `There is no engine "${text}".`,
    `Choose one of ${Object.keys(RELEASES).join(', ')}.`,
  )
}

function isEngine(text: string): text is Engine {
  return Object.hasOwn(RELEASES, text)
}

export function majorOf({ version }: Release): number {
  return Number.parseInt(version)
}

export function releaseName({ product, version }: Release): string {
  return `${product === 'opensearch' ? 'OpenSearch' : 'Elasticsearch'} ${version}`
}
