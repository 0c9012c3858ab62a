import { isEsError } from '@es-schema/core'
import { z } from 'zod'

/** One of the client's own checks, which throws `VALIDATION` for a bad value at that path. */
export type ClientCheck = (value: unknown, path: string) => unknown

/** Adds what the check throws to zod's issues, under the path within the value. */
export function runCheck(check: ClientCheck, payload: z.core.ParsePayload): void {
  try {
    check(payload.value, 'value')
  } catch (error) {
    if (!isEsError(error, 'VALIDATION')) throw error
    const { path, suggestion } = error.meta
    const steps = [...path.matchAll(/\[(\d+)\]|\.([^.[]+)/g)]
    payload.issues.push({
      code: 'custom',
      input: payload.value,
      path: steps.map(([, position, key]) => key ?? Number(position)),
      message: error.message.replace(`Invalid \`${path}\`: `, ''),
      ...(suggestion !== undefined && { params: { suggestion } }),
    })
  }
}

/** The values of `base` that the client accepts. */
export function checked(check: ClientCheck, base: z.ZodType = z.custom()): z.ZodType {
  return base.check((payload) => runCheck(check, payload))
}
