import type { ConfigValue, Datasource } from '@es-schema/schema'

/** The datasource with no secret in it, whether that stood alone or as the fallback of `env`. */
export function withoutSecrets(
  { url, apiKey, password, ...rest }: Datasource,
  warn: (message: string) => void,
): Datasource {
  const leftOut = (what: string, option: string) =>
    warn(
      `The literal ${what} is left out of the generated client. Read it with env("NAME"), or pass \`${option}\` to new EsClient().`,
    )

  function secret(name: string, value: ConfigValue | undefined) {
    if (typeof value === 'string' ? value : value?.fallback) leftOut(name, name)
    return typeof value === 'object' && { [name]: { env: value.env } }
  }

  function address(text: string): string {
    const parsed = new URL(text)
    if (parsed.username === '' && parsed.password === '') return text
    leftOut('login in the url', 'url')
    return Object.assign(parsed, { username: '', password: '' }).href
  }

  const addresses = url?.map((value) => {
    if (typeof value === 'string') return address(value)
    return value.fallback ? { ...value, fallback: address(value.fallback) } : value
  })
  return {
    ...(addresses && { url: addresses }),
    ...rest,
    ...secret('apiKey', apiKey),
    ...secret('password', password),
  }
}
