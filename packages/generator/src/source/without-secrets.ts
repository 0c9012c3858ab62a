import type { ConfigValue, Datasource } from '@es-schema/schema'

/** The datasource with no secret in it, whether that stood alone or as the fallback of `env`. */
export function withoutSecrets(
  { url, apiKey, password, keyPassphrase, proxy, ...rest }: Datasource,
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

  function withoutLogin(name: string, text: string): string {
    const parsed = new URL(text)
    if (parsed.username === '' && parsed.password === '') return text
    leftOut(`login in the ${name}`, name)
    return Object.assign(parsed, { username: '', password: '' }).href
  }

  function address(name: string, value: ConfigValue): ConfigValue {
    if (typeof value === 'string') return withoutLogin(name, value)
    return value.fallback ? { ...value, fallback: withoutLogin(name, value.fallback) } : value
  }

  return {
    ...(url && { url: url.map((value) => address('url', value)) }),
    ...rest,
    ...(proxy && { proxy: address('proxy', proxy) }),
    ...secret('apiKey', apiKey),
    ...secret('password', password),
    ...secret('keyPassphrase', keyPassphrase),
  }
}
