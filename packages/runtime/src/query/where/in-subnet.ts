import { BlockList, isIP } from 'node:net'
import { expected, expectString } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import { clause, type Condition } from './condition.js'
import { orDefault } from './constant-default.js'
import { exactPath } from './exact-path.js'

export function inSubnet(field: ResolvedField, operand: unknown, path: string): Condition {
  const subnet = expectString(operand, path)
  const [, address = '', bits] = /^([^/%]+)\/(\d{1,3})$/.exec(subnet) ?? []
  const version = isIP(address)
  if (version === 0 || Number(bits) > (version === 4 ? 32 : 128))
    throw expected(path, "a subnet such as '10.0.0.0/8' or '2001:db8::/32'", operand)
  return orDefault(field, clause({ term: { [exactPath(field)]: subnet } }), (fallback) => {
    const subnets = new BlockList()
    subnets.addSubnet(address, Number(bits), familyOf(address))
    return subnets.check(String(fallback), familyOf(String(fallback)))
  })
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 4 ? 'ipv4' : 'ipv6'
}
