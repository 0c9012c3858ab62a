import {
  sampleTable,
  MEASURED_ROWS,
  type Catalog,
  type ColumnType,
  type Table,
  type TableSample,
} from '@es-schema/feed/internal'
import { blockName, BlockNames, enumValueName, firstFree } from '@es-schema/introspect'
import { formatCount, snakeCase, type Schema } from '@es-schema/schema'
import { blockText } from '../../init/from-file/block-text.js'
import { isSecretColumn } from './secret-names.js'

/** What the models of one pull share: the names that are taken, the enums, and the samples. */
export class Design {
  readonly names: BlockNames
  /** The blocks of the enums that the schema lacked. */
  readonly enumBlocks: string[] = []
  readonly #enums = new Map<string, string>()
  readonly #samples = new Map<Table, TableSample>()
  readonly #indexes: Set<string>

  constructor(
    readonly catalog: Catalog,
    readonly schema: Schema,
    readonly warn: (message: string) => void,
  ) {
    this.names = new BlockNames(schema)
    this.#indexes = new Set(schema.models.flatMap((one) => [one.indexName, ...(one.aliases ?? [])]))
  }

  /** The table's name in the singular, if both that and its index are free. */
  nameModel(table: Table): string {
    const name = blockName(table.name, { singular: true })
    const inSchema = table.isVisible ? [] : [blockName(table.schema) + name]
    const isFree = (one: string) =>
      this.names.isFree('model', one) &&
      !this.#indexes.has(snakeCase(one)) &&
      // The indexes behind a model are numbered like this.
      !/_v\d+$/.test(snakeCase(one))
    const chosen = firstFree([name, ...inSchema, `${name}Row`], isFree)
    this.#indexes.add(snakeCase(chosen))
    return this.names.take('model', chosen)
  }

  /** The name of the enum for this type. One in the schema serves if it has the same values. */
  enumFor({ name: typeName, sql, labels = [] }: ColumnType): string {
    const wanted = blockName(typeName)
    const candidates = [wanted, `${wanted}Enum`]
    const same = this.schema.enums.find(
      ({ name, values }) =>
        candidates.includes(name) &&
        values.length === labels.length &&
        values.every((value) => labels.includes(value.storedName ?? value.name)),
    )
    const known = this.#enums.get(sql) ?? same?.name
    if (known) return known
    const name = firstFree(candidates, (one) => this.names.isFree('enum', one))
    this.#enums.set(sql, this.names.take('enum', name))
    const taken = new Set<string>()
    const lines = labels.map((label) => {
      const isFree = (one: string) => !taken.has(one) && (one === label || !labels.includes(one))
      const value = firstFree([enumValueName(label)], isFree)
      taken.add(value)
      return value === label ? value : `${value} @map(${JSON.stringify(label)})`
    })
    this.enumBlocks.push(blockText('enum', name, lines))
    return name
  }

  /** Secrets are not even read. */
  async sample(table: Table): Promise<TableSample> {
    const known = this.#samples.get(table)
    if (known) return known
    const columns = table.columns.filter((column) => column.mayRead && !isSecretColumn(column))
    const sample = await sampleTable(this.catalog.database, table, columns)
    if (sample.isPartial)
      this.warn(
        `The types for ${table.label} fit its first ${formatCount(MEASURED_ROWS, 'row')}. The feed will report any other row that does not fit.`,
      )
    this.#samples.set(table, sample)
    return sample
  }
}
