import { isIP } from 'node:net'
import { expected, expectString } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { clause, type Condition } from './condition.js'
import { exactPath } from './exact-path.js'

export function inSubnet(field: ResolvedField, operand: unknown, path: string): Condition {
  const subnet = expectString(operand, path)
  const [, address = '', bits] = /^([^/%]+)\/(\d{1,3})$/.exec(subnet) ?? []
  const version = isIP(address)
  if (version === 0 || Number(bits) > (version === 4 ? 32 : 128))
    throw expected(path, "a subnet such as '10.0.0.0/8' or '2001:db8::/32'", operand)
  return clause({ term: { [exactPath(field)]: subnet } })
}
