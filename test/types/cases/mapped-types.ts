import type { RemappedWhereInput } from './es-client/index.js'

export const filters: RemappedWhereInput[] = [
  { address: { in: ['::1'] }, code: 1, serial: { gt: '5' }, places: { isEmpty: true } },
  // @ts-expect-error A keyword knows no subnets.
  { address: { inSubnet: '10.0.0.0/8' } },
  // @ts-expect-error A keyword compares as text.
  { code: { lt: 10 } },
  // @ts-expect-error A number takes no patterns.
  { serial: { startsWith: '1' } },
  // @ts-expect-error A keyword holds no coordinates.
  { places: { near: { lat: 0, lon: 0, within: 1 } } },
]
