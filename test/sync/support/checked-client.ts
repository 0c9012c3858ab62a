import { expect } from 'vitest'
import { collect, idsOf } from '../../read/rows.js'
import { holds, reads, valueOf } from './schema-change.js'

/** Stands where no result can be right, so that a call which gives one fails its test. */
const NO_RIGHT_ANSWER = Symbol('no right answer')

/**
 * Calls the methods of one client with random arguments, and checks each result against `rows`, a
 * Map from id to each field's tokens. A call either gives what its schema promises, and `rows`
 * follows, or throws SCHEMA_DRIFT, and `rows` stays.
 */
export class CheckedClient {
  /** Until the change is over, only values are written that both schemas allow. */
  isChanging = true

  constructor(model, fields, side, rows, random) {
    Object.assign(this, { model, fields, side, rows, random })
    this.mine = fields.flatMap((pair, at) => (pair[side] ? [{ ...pair[side], at }] : []))
  }

  /** Gives the error if the call was refused, and the field that it was about. */
  async call(method) {
    const field = this.pick(this.mine)
    try {
      await this[method](field, { id: true, [field.name]: true })
      return { field }
    } catch (error) {
      if (error.code !== 'SCHEMA_DRIFT') throw error
      expect(error.message).toContain(`\`${error.meta.field}\``)
      return { field, error }
    }
  }

  pick(list) {
    return list[this.random() % list.length]
  }

  newValue(field) {
    const other = (this.isChanging && this.fields[field.at][1 - this.side]) || field
    const singles = field.tokens.map((token) => [token])
    const values = [[], ...singles, field.tokens.slice(0, 2)]
    return this.pick(values.filter((value) => holds(field, value) && holds(other, value)))
  }

  /** A row's data, and the tokens that it has once it is written over `before`. */
  newRow(id, before = undefined) {
    const tokens = before?.slice() ?? this.fields.map((pair) => pair[1 - this.side]?.fallback ?? [])
    for (const field of this.mine) tokens[field.at] = this.newValue(field)
    const values = this.mine.map((field) => [field.name, valueOf(field, tokens[field.at])])
    return { tokens, data: { id, ...Object.fromEntries(values) } }
  }

  newId() {
    return `r${String(this.random()).padStart(10, '0')}`
  }

  someId() {
    return this.pick([...this.rows.keys()])
  }

  shown(field, id, tokens = this.rows.get(id)) {
    const value = tokens[field.at]
    return {
      id,
      [field.name]: holds({ ...field, tokens: value.filter((token) => reads(field, token)) }, value)
        ? valueOf(field, value)
        : NO_RIGHT_ANSWER,
    }
  }

  /** A filter, and the ids that it must match. */
  newFilter(field) {
    const token = this.pick(field.tokens)
    const operand = field.of(token)
    const isList = field.arity === '[]'
    const isBelow = (one) =>
      field.order === 'number' ? toNumber(one) < toNumber(token) : one < token
    const [filter, passes] = this.pick([
      [isList ? { has: operand } : operand, (value) => value.includes(token)],
      ...(isList
        ? [[{ isEmpty: true }, (value) => value.length === 0]]
        : [[{ not: operand }, (value) => !value.includes(token)]]),
      ...(field.arity === '?' ? [[null, (value) => value.length === 0]] : []),
      ...(field.order && !isList ? [[{ lt: operand }, (value) => value.some(isBelow)]] : []),
    ])
    const ids = [...this.rows].filter(([, tokens]) => passes(tokens[field.at])).map(([id]) => id)
    const isUnclear = [...this.rows.values()].some(
      ({ [field.at]: value }) =>
        (value.length > 1 && !isList) || (value.includes('007') && field.order === 'number'),
    )
    return { where: { [field.name]: filter }, ids: isUnclear ? [NO_RIGHT_ANSWER] : ids.sort() }
  }

  async expectRows(field, find, count = Infinity) {
    const { where, ids } = this.newFilter(field)
    const found = await find(where)
    const expected = ids
      .slice(0, count)
      .map((id) => (id === NO_RIGHT_ANSWER ? id : this.shown(field, id)))
    expect(
      found,
      JSON.stringify(where, (_, value) =>
        String(value) === '[object Object]' ? value : String(value),
      ),
    ).toEqual(expected)
  }

  async findUnique(field, select, method = 'findUnique') {
    const id = this.someId()
    expect(await this.model[method]({ where: { id }, select })).toEqual(this.shown(field, id))
  }

  findUniqueOrThrow(field, select) {
    return this.findUnique(field, select, 'findUniqueOrThrow')
  }

  findFirst(field, select) {
    const find = async (where) =>
      [(await this.model.findFirst({ where, select, orderBy: { id: 'asc' } })) ?? []].flat()
    return this.expectRows(field, find, 1)
  }

  async findFirstOrThrow(field, select) {
    const id = this.someId()
    expect(await this.model.findFirstOrThrow({ where: { id }, select })).toEqual(
      this.shown(field, id),
    )
  }

  findMany(field, select) {
    return this.expectRows(field, (where) =>
      this.model.findMany({ where, select, orderBy: { id: 'asc' } }),
    )
  }

  stream(field, select) {
    const args = { select, orderBy: { id: 'asc' }, batchSize: 3 }
    return this.expectRows(field, (where) => collect(this.model.stream({ ...args, where })))
  }

  search(field, select) {
    const args = { query: 'coffee', select, orderBy: { id: 'asc' }, pageSize: 500 }
    return this.expectRows(field, async (where) =>
      (await this.model.search({ ...args, where })).hits.map(({ item }) => item),
    )
  }

  async paginate(field) {
    if (!field.order || field.arity === '[]')
      return this.findMany(field, { id: true, [field.name]: true })
    const args = { orderBy: { [field.name]: 'asc' }, select: { id: true }, pageSize: 500 }
    const keyOf = (id) => {
      const [token] = this.rows.get(id)[field.at]
      return token && field.order === 'number' ? toNumber(token) : token
    }
    const compare = (a, b) => (a === undefined) - (b === undefined) || (a < b ? -1 : a > b ? 1 : 0)
    const ids = [...this.rows.keys()].sort().sort((a, b) => compare(keyOf(a), keyOf(b)))
    expect(idsOf((await this.model.paginate(args)).items)).toEqual(ids)
  }

  async count(field) {
    const { where, ids } = this.newFilter(field)
    expect(await this.model.count({ where })).toBe(countOf(ids))
  }

  async exists(field) {
    const { where, ids } = this.newFilter(field)
    expect(await this.model.exists({ where })).toBe(
      ids[0] === NO_RIGHT_ANSWER ? ids[0] : ids.length > 0,
    )
  }

  async aggregate(field) {
    const { where, ids } = this.newFilter(field)
    expect(await this.model.aggregate({ where, _count: true })).toEqual({ _count: countOf(ids) })
    if (field.order !== 'number') return
    const tokens = [...this.rows.values()].flatMap((row) => row[field.at])
    const least = tokens.sort((a, b) => (toNumber(a) < toNumber(b) ? -1 : 1))[0]
    const { _min } = await this.model.aggregate({ _min: { [field.name]: true } })
    expect(_min[field.name]).toBe(
      least === undefined ? null : reads(field, least) && field.of(least),
    )
  }

  async groupBy(field) {
    const groups = await this.model.groupBy({ by: field.name, _count: true })
    const counts = new Map()
    for (const { [field.at]: value } of this.rows.values())
      for (const token of value.length > 0 ? value : [null])
        counts.set(token, (counts.get(token) ?? 0) + 1)
    const keyOf = (token) => token && (reads(field, token) ? field.of(token) : NO_RIGHT_ANSWER)
    const expected = [...counts].map(([token, _count]) => ({ [field.name]: keyOf(token), _count }))
    expect(new Set(groups)).toEqual(new Set(expected))
  }

  async suggest() {
    expect(await this.model.suggest({ field: 'words', text: 'cofee' })).toMatchObject([
      { text: 'coffee' },
    ])
  }

  refresh() {
    return this.model.refresh()
  }

  async create(field, select) {
    const id = this.newId()
    const { tokens, data } = this.newRow(id)
    expect(await this.model.create({ data, select })).toEqual(this.shown(field, id, tokens))
    this.rows.set(id, tokens)
  }

  async save(field, select) {
    const id = this.someId()
    const { tokens, data } = this.newRow(id, this.rows.get(id))
    expect(await this.model.save({ data, select })).toEqual(this.shown(field, id, tokens))
    this.rows.set(id, tokens)
  }

  async update(field, select) {
    const [id, value] = [this.someId(), this.newValue(field)]
    const data = { [field.name]: { set: valueOf(field, value) } }
    const tokens = this.rows.get(id).with(field.at, value)
    expect(await this.model.update({ where: { id }, data, select })).toEqual(
      this.shown(field, id, tokens),
    )
    this.rows.set(id, tokens)
  }

  async upsert(field, select) {
    const id = this.pick([this.newId(), this.someId()])
    const { tokens: created, data: create } = this.newRow(id)
    const tokens = this.rows.get(id)?.with(field.at, created[field.at]) ?? created
    const update = { [field.name]: { set: create[field.name] } }
    expect(await this.model.upsert({ where: { id }, create, update, select })).toEqual(
      this.shown(field, id, tokens),
    )
    this.rows.set(id, tokens)
  }

  async delete(field, select) {
    if (this.rows.size < 3) return
    const id = this.someId()
    expect(await this.model.delete({ where: { id }, select })).toEqual(this.shown(field, id))
    this.rows.delete(id)
  }

  async #load(ids, write) {
    const rows = ids.map((id) => this.newRow(id, this.rows.get(id)))
    expect(await write(rows.map(({ data }) => data))).toEqual({ count: ids.length })
    for (const { data, tokens } of rows) this.rows.set(data.id, tokens)
  }

  createMany() {
    return this.#load([this.newId(), this.newId(), this.newId()], (data) =>
      this.model.createMany({ data }),
    )
  }

  saveMany() {
    return this.#load([this.someId(), this.newId()], (data) => this.model.saveMany({ data }))
  }

  bulk() {
    return this.#load([this.someId(), this.newId()], ([saved, created]) =>
      this.model.bulk([{ save: { data: saved } }, { create: { data: created } }]),
    )
  }

  writer() {
    return this.#load([this.someId()], async ([data]) => {
      const writer = this.model.writer()
      await writer.save({ data })
      return writer.close()
    })
  }

  async reload() {
    const rows = [...this.rows.keys()].map((id) => this.newRow(id))
    await this.model.reload({ data: rows.map(({ data }) => data) })
    // It may not have dropped a value of the other schema's, so only this one's fields change.
    for (const { data, tokens } of rows)
      for (const { at } of this.mine) this.rows.get(data.id)[at] = tokens[at]
  }

  async updateMany(field) {
    const [{ where, ids }, value] = [this.newFilter(field), this.newValue(field)]
    const data = { [field.name]: { set: valueOf(field, value) } }
    expect(await this.model.updateMany({ where, data })).toEqual({ count: countOf(ids) })
    for (const id of ids) this.rows.get(id)[field.at] = value
  }

  async deleteMany(field) {
    const { where, ids } = this.newFilter(field)
    const spared = [...this.rows.keys()].slice(0, 4)
    const gone = ids.filter((id) => !spared.includes(id))
    const result = await this.model.deleteMany({ where: { ...where, id: { notIn: spared } } })
    expect(result).toEqual({ count: countOf(gone) })
    for (const id of gone) this.rows.delete(id)
  }
}

function countOf(ids) {
  return ids[0] === NO_RIGHT_ANSWER ? NO_RIGHT_ANSWER : ids.length
}

function toNumber(token) {
  return token.includes('.') ? Number(token) : BigInt(token)
}
