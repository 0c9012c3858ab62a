import type { Api, ErrorBody, ApiInput, ApiOutput } from '../../protocol.js'
import { fromWire, toWire } from '../../wire.js'

/** A failure that the page shows, at a field if it has a `path`. */
export class ApiError extends Error {
  readonly code: string
  readonly path: string | undefined

  constructor({ code, message, path }: ErrorBody) {
    super(message)
    this.code = code
    this.path = path
  }
}

export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error
  return new ApiError({
    code: 'INTERNAL',
    message: error instanceof Error ? error.message : String(error),
  })
}

export async function callApi<Name extends keyof Api>(
  name: Name,
  input: ApiInput<Name>,
  signal?: AbortSignal,
): Promise<ApiOutput<Name>> {
  const token = new URLSearchParams(location.search).get('token') ?? ''
  const request = {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: toWire(input),
    signal: signal ?? null,
  }
  const response = await fetch(`/api/${name}`, request).catch(() => {
    throw new ApiError({
      code: 'OFFLINE',
      message: 'Studio does not answer. Is "es-schema studio" still running?',
    })
  })
  const body = fromWire(await response.text())
  if (!response.ok) throw new ApiError(body as ErrorBody)
  return body as ApiOutput<Name>
}
