const TYPES = 'String Int Float Boolean DateTime String? Int? DateTime? String[] Status'.split(' ')
const VALUES = ["'a'", '1', '1.5', 'true', 'new Date()', 'null', 'null', 'null', "['a']", "'DRAFT'"]
const FIELDS = Array.from({ length: 19 }, (_, at) => ({
  name: `field${at}`,
  type: TYPES[at % TYPES.length],
  value: VALUES[at % VALUES.length],
}))

const each = (count: number, text: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => text(n)).join('\n')

/** One enum and `count` models of 20 fields, in what the schema language shares with Prisma's. */
export function modelsText(count = 50): string {
  const fields = FIELDS.map(({ name, type }) => `  ${name} ${type}\n`).join('')
  const models = each(
    count,
    (n) => `model Model${n} {\n  id String @id @default(uuid())\n${fields}}\n`,
  )
  return `enum Status {\n  DRAFT\n  PUBLISHED\n  ARCHIVED\n}\n\n${models}`
}

/** Five calls on each model, which both clients take word for word. */
export function callsText(client: string, from: string, count = 50): string {
  const data = FIELDS.map(({ name, value }) => `${name}: ${value}`).join(', ')
  const calls = each(
    count,
    (n) => `export async function use${n}(db: ${client}) {
  const many = await db.model${n}.findMany({
    where: { field0: { contains: 'a' }, OR: [{ field1: { gt: 1 } }, { field3: true }] },
    orderBy: { field4: 'desc' },
    take: 10,
  })
  const first = await db.model${n}.findFirst({
    where: { field8: { has: 'a' } },
    select: { id: true, field0: true, field1: true },
  })
  const created = await db.model${n}.create({ data: { ${data} } })
  const updated = await db.model${n}.update({ where: { id: 'a' }, data: { field1: { increment: 1 } } })
  const count = await db.model${n}.count({ where: { field9: { in: ['DRAFT', 'PUBLISHED'] } } })
  return [many[0]?.field0, first?.field1, created.id, updated.field1, count]
}`,
  )
  return `import type { ${client} } from '${from}'\n\n${calls}\n`
}

export const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    skipLibCheck: true,
    noEmit: true,
  },
  files: ['calls.ts'],
})

/** Reads the output of `tsc --extendedDiagnostics`, which counts only if nothing failed to compile. */
export function instantiationsIn(output: string): number {
  const count = /^Instantiations:\s+(\d+)/m.exec(output)?.[1]
  if (count === undefined || output.includes('error TS')) throw new Error(output)
  return Number(count)
}
