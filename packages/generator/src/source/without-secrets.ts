import {
  withoutSourcePassword,
  type ConfigValue,
  type Datasource,
  type Schema,
  type Source,
} from '@es-schema/schema'

type Warn = (message: string) => void

/** The schema with no secret in it, whether that stood alone or as the fallback of `env`. */
export function withoutSecrets(schema: Schema, warn: Warn): Schema {
  const sources = schema.sources?.map((source) => publicSource(source, warn))
  const datasource = publicDatasource(schema.datasource, warn)
  return { ...schema, datasource, ...(sources && { sources }) }
}

function publicSource(source: Source, warn: Warn): Source {
  const url = mapLiteral(source.url, (text) => {
    const kept = withoutSourcePassword(text)
    if (kept !== text)
      warn(
        `The literal password in the url of the source "${source.name}" is left out of the generated client. Read the url with env("NAME").`,
      )
    return kept
  })
  return { ...source, url }
}

function mapLiteral(value: ConfigValue, change: (text: string) => string): ConfigValue {
  if (typeof value === 'string') return change(value)
  return value.fallback ? { ...value, fallback: change(value.fallback) } : value
}

function publicDatasource(
  { url, apiKey, password, keyPassphrase, proxy, ...rest }: Datasource,
  warn: Warn,
): Datasource {
  const leftOut = (what: string, option: string) =>
    warn(
      `The literal ${what} is left out of the generated client. Read it with env("NAME"), or pass \`${option}\` to new EsClient().`,
    )

  function secret(name: string, value: ConfigValue | undefined) {
    if (typeof value === 'string' ? value : value?.fallback) leftOut(name, name)
    return typeof value === 'object' && { [name]: { env: value.env } }
  }

  function withoutLogin(name: string, text: string): string {
    const parsed = new URL(text)
    if (parsed.username === '' && parsed.password === '') return text
    leftOut(`login in the ${name}`, name)
    return Object.assign(parsed, { username: '', password: '' }).href
  }

  const address = (name: string, value: ConfigValue) =>
    mapLiteral(value, (text) => withoutLogin(name, text))

  return {
    ...(url && { url: url.map((value) => address('url', value)) }),
    ...rest,
    ...(proxy && { proxy: address('proxy', proxy) }),
    ...secret('apiKey', apiKey),
    ...secret('password', password),
    ...secret('keyPassphrase', keyPassphrase),
  }
}
