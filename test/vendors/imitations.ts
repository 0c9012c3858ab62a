import { flattenSettings } from '@es-schema/schema'
import { onTestFinished } from 'vitest'
import { startFaultProxy, type Fault, type ProxiedRequest } from '../support/fault-proxy.js'

/** A proxy in front of the test server, for the length of one test. */
export async function imitate(rule: (request: ProxiedRequest) => Fault | undefined) {
  const proxy = await startFaultProxy()
  onTestFinished(() => proxy.close())
  proxy.rule = rule
  return proxy
}

/** Changes what `GET /` says. A key that is undefined goes. */
export function rootWith(version, rest = {}): Fault {
  return {
    rewrite({ body }) {
      const root = JSON.parse(body)
      return { body: { ...root, ...rest, version: { ...root.version, ...version } } }
    },
  }
}

export function failure(status, type, reason): Fault {
  return { answer: { status, body: { error: { type, reason }, status } } }
}

/** The routes that Elasticsearch marks as public on Serverless. All others answer 410. */
const PUBLIC_ROUTE = new RegExp(
  `^/($|_tasks/[^/]+$|_(aliases|alias|index_template|reindex|search|pit|bulk|mget|ingest|resolve|synonyms)(/|$)|[^_/][^/]*(/_(${[
    'alias|mapping|settings|block|refresh|analyze|search|count|pit|explain|validate|rollover',
    'bulk|mget|doc|create|update|update_by_query|delete_by_query',
  ].join('|')})(/.*)?)?$)`,
)

/** From "Index settings available in Elastic Cloud Serverless projects". */
const PUBLIC_SETTING =
  /^(codec|(default|final)_pipeline|hidden|mode|query\.default_field|refresh_interval|(sort|blocks|similarity|analysis|mapping\.total_fields)\..*|mapping\.(coerce|ignore_above|ignore_malformed|source\.mode))$/

/**
 * Elastic Cloud Serverless, after its documentation.
 * `monitor` says whether the key has that privilege.
 */
export function serverless({ monitor = true } = {}) {
  return ({ method, path, query, body }: ProxiedRequest): Fault | undefined => {
    if (!PUBLIC_ROUTE.test(path)) {
      const reason = `Request for uri [${path}] with method [${method}] exists but is not available when running in serverless mode`
      return failure(410, 'api_not_available_exception', reason)
    }
    if (!monitor && (path === '/' || path.startsWith('/_tasks')))
      return failure(
        403,
        'security_exception',
        'action [cluster:monitor] is unauthorized for API key',
      )
    if (path === '/') return rootWith({ number: '8.11.0', build_flavor: 'serverless' })
    if (query.routing || query.preference || /"routing":"|"_routing":\{"required":true/.test(body))
      return failure(400, 'illegal_argument_exception', 'Custom routing is not supported')
    const refused = Object.keys(settingsIn(method, path, body)).filter(
      (key) => !PUBLIC_SETTING.test(key),
    )
    if (refused.length > 0) {
      const reason = `Settings [index.${refused.join(',index.')}] are not available when running in serverless mode`
      return failure(400, 'illegal_argument_exception', reason)
    }
    const readsIndex = method === 'GET' && /^\/[^_/][^/]*(\/_settings)?$/.test(path)
    return readsIndex ? { rewrite: (answer) => hideSettings(answer, query) } : undefined
  }
}

function settingsIn(method, path, body) {
  if (method !== 'PUT' || body === '' || /_doc|_create|_mapping/.test(path)) return {}
  const json = JSON.parse(body)
  return flattenSettings(
    path.endsWith('_settings') ? json : ((json.template ?? json).settings ?? {}),
  )
}

function hideSettings({ status, body }, { flat_settings }) {
  if (status !== 200) return undefined
  const indexes = JSON.parse(body)
  const isPublic = ([key]) =>
    PUBLIC_SETTING.test(key.replace(/^index\./, '')) || key === 'analysis' || key === 'blocks'
  const visible = (settings) => Object.fromEntries(Object.entries(settings ?? {}).filter(isPublic))
  for (const index of Object.values(indexes))
    index.settings = flat_settings
      ? visible(index.settings)
      : { index: visible(index.settings?.index) }
  return { body: indexes }
}
