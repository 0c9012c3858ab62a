import type { Api, Failure, Input, Output } from '../../protocol.js'
import { fromWire, toWire } from '../../wire.js'

/** A failure that the page shows, at a field if it has a `path`. */
export class Problem extends Error {
  readonly code: string
  readonly path: string | undefined

  constructor({ code, message, path }: Failure) {
    super(message)
    this.code = code
    this.path = path
  }
}

export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error
  return new Problem({
    code: 'INTERNAL',
    message: error instanceof Error ? error.message : String(error),
  })
}

export async function ask<Name extends keyof Api>(
  name: Name,
  input: Input<Name>,
  signal?: AbortSignal,
): Promise<Output<Name>> {
  const token = new URLSearchParams(location.search).get('token') ?? ''
  const request = {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: toWire(input),
    signal: signal ?? null,
  }
  const response = await fetch(`/api/${name}`, request).catch(() => {
    throw new Problem({
      code: 'OFFLINE',
      message: 'Studio does not answer. Is "es-schema studio" still running?',
    })
  })
  const body = fromWire(await response.text())
  if (!response.ok) throw new Problem(body as Failure)
  return body as Output<Name>
}
