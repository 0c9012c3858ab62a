import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { generateIn, OUTPUT } from '../generate/generate-in.js'
import { ROOT } from '../support/project.js'
import { createTypedProject } from '../support/typescript.js'

const project = await createTypedProject({ 'package.json': '{ "type": "module" }' })
await generateIn(project, await readFile(new URL('schema.es', import.meta.url), 'utf8'))

const index = join(project.dir, OUTPUT, 'index.ts')
const program = ts.createProgram([index], {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
})
const checker = program.getTypeChecker()
const exportsOf = (file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
const target = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
const exported = new Set(exportsOf(index).map(target))
const exportedType = (name) =>
  checker.getDeclaredTypeOfSymbol(target(exportsOf(index).find((symbol) => symbol.name === name)))

test('the index exports every type of the runtime', () => {
  const types = exportsOf(join(ROOT, 'dist/runtime.d.ts'))
  expect(types.length).toBeGreaterThan(200)
  expect(types.filter((symbol) => !exported.has(target(symbol))).map(({ name }) => name)).toEqual(
    [],
  )
})

// The compiler can write out an alias that it cannot name, but not an interface or a class.
test('the runtime exports every interface that the client and its errors lead to', () => {
  const isOurs = (node) => node.getSourceFile().fileName.includes('/dist/')
  const reached = new Set()
  const reach = (symbol) => {
    if (reached.has(symbol) || !symbol.declarations?.some(isOurs)) return
    reached.add(symbol)
    symbol.declarations.forEach(visit)
  }
  const visit = (node) => {
    // Only generated code passes the schema to the constructor.
    if (ts.isConstructorDeclaration(node)) return
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression
    if (name) reach(target(checker.getSymbolAtLocation(name)))
    ts.forEachChild(node, visit)
  }
  for (const symbol of exported) if (symbol.name !== 'ClientDefinition') reach(symbol)
  // These are only ever indexed, so no type of a result is one of them.
  const tables = ['MetaByCode', 'Rejection', 'ServerInfo']
  const unnamed = [...reached]
    .filter(({ flags }) => flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))
    .filter((symbol) => !exported.has(symbol) && !tables.includes(symbol.name))
  expect(unnamed.map(({ name }) => name)).toEqual([])
})

test('every method of a model has a type for its argument', () => {
  const names = exportsOf(index).map(({ name }) => name)
  const methods = exportedType('ArticleDelegate').getProperties()
  const missing = methods
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('__@'))
    .filter((name) => !names.includes(`Article${name[0].toUpperCase()}${name.slice(1)}Args`))
  expect(missing).toEqual(['withIndex', 'inspect'])
})
