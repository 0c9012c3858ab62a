import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { generateIn } from '../generate/generate-in.js'
import { createTypedProject, languageService } from '../support/typescript.js'

const read = (path) => readFile(new URL(path, import.meta.url), 'utf8')
const schema = await read('../docs/schema.es')
const project = await createTypedProject({ 'main.ts': await read('hovered.txt') })
await generateIn(project, schema)
const service = languageService(project, ['main.ts'])
const program = service.getProgram()
const main = program.getSourceFile(join(project.dir, 'main.ts'))

/** Types that only the compiler or generated code uses. */
const INTERNAL = new Set([
  ...['Arguments', 'ReadArguments', 'WriteArguments', 'HookArguments', 'ClientDefinition'],
  ...['ModelTypes', 'ScopedModel', 'ComputingModel', 'Field', 'KeyEntry', 'EntriesOf'],
  ...['Rejection', 'UnknownKey', 'Refused', 'RawFilter', 'ZodSchemas', 'LifeCycle', 'ServerInfo'],
])

/** Methods that a program does not call, and second names of others. */
const WITHOUT_EXAMPLE = /^(\[.*|compute|\$reset|\$dispose|zodSchemas)$/

function nodesIn(node, isSkipped = () => false) {
  const nodes = [node]
  ts.forEachChild(node, (child) => {
    if (!isSkipped(child)) nodes.push(...nodesIn(child, isSkipped))
  })
  return nodes
}

/** The built declarations that the entry points export, and all that those lead to. */
function publicDeclarations() {
  const checker = program.getTypeChecker()
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const isBuilt = ({ fileName }) => /\/dist\/[^/]+$/.test(fileName) && !fileName.includes('/.pnpm/')
  const found = new Set()
  const reach = (symbol) => {
    if (INTERNAL.has(symbol.name)) return
    for (const node of symbol.declarations ?? []) if (isBuilt(node.getSourceFile())) found.add(node)
  }
  for (const file of program.getSourceFiles()) {
    if (isBuilt(file) && /\/(runtime|zod|testing|official|feed)\.d\.ts$/.test(file.fileName))
      checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map(target).forEach(reach)
  }
  for (const declaration of found) {
    for (const node of nodesIn(declaration)) {
      const name = node.typeName ?? (ts.isExpressionWithTypeArguments(node) && node.expression)
      if (name) reach(target(checker.getSymbolAtLocation(name)))
    }
  }
  return [...found]
}

/** What a condition tests for, and what a client must have to be an argument, is no API. */
const isNoApi = (node) =>
  node === node.parent.extendsType ||
  ts.isConstructorDeclaration(node) ||
  (ts.isParameter(node) && node.name.text === 'es')
const isCallable = (node) =>
  ts.isMethodSignature(node) || ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node)
const isKey = (node) =>
  (ts.isPropertySignature(node) || ts.isPropertyDeclaration(node) || ts.isGetAccessor(node)) &&
  node.type?.kind !== ts.SyntaxKind.UndefinedKeyword

const members = publicDeclarations().flatMap((owner) =>
  nodesIn(owner, isNoApi)
    .filter((node) => isCallable(node) || isKey(node))
    .map((node) => ({ node, name: `${owner.name.text}.${node.name.getText()}` })),
)

test('each method and key has a comment in the built declarations', () => {
  const bare = members.filter(({ node }) => !node.jsDoc?.at(-1).comment)
  expect(bare.map(({ name }) => name)).toEqual([])
  expect(members.length).toBeGreaterThan(400)
})

// test/docs compiles the examples.
test('each method has an example', () => {
  const hasExample = ({ node }) =>
    ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'example')
  const shown = members.filter(hasExample).map(({ name }) => name)
  const lacking = members
    .filter(({ node }) => isCallable(node) && !WITHOUT_EXAMPLE.test(node.name.getText()))
    .filter(({ name }) => !shown.includes(name))
  expect(lacking.map(({ name }) => name)).toEqual([])
})

/**
 * TypeScript's hover gives up where several members of a union have a key: a string has `match`,
 * boosts share keys, and an inferred argument has its own. Completion still shows their comments.
 */
function isAmbiguous(name) {
  const keysAbove = []
  for (let node = name.parent.parent; node; node = node.parent)
    if (ts.isPropertyAssignment(node)) keysAbove.push(node.name.text)
  const holders = ['boost', 'highlight', 'matches', 'facets', 'by', '_count']
  return name.text === 'match' || holders.includes(keysAbove.at(-1))
}

function commentAt(name) {
  const place = [main.fileName, name.getStart()]
  return isAmbiguous(name)
    ? service.getCompletionEntryDetails(...place, name.text)?.documentation
    : service.getQuickInfoAtPosition(...place)?.documentation
}

test('an editor shows the comments on a generated client, through its mapped types', () => {
  const isOfSchema = ({ text }) => new RegExp(`^(model| ) ${text} `, 'im').test(schema)
  const names = nodesIn(main).flatMap((node) => {
    if (ts.isPropertyAssignment(node) || ts.isPropertyAccessExpression(node)) return [node.name]
    return ts.isCallExpression(node) && ts.isIdentifier(node.expression) ? [node.expression] : []
  })
  const bare = names.filter((name) => !isOfSchema(name) && !commentAt(name)?.length)
  const lineOf = (name) => main.getLineAndCharacterOfPosition(name.getStart()).line + 1
  expect(service.getSemanticDiagnostics(main.fileName).map((one) => one.messageText)).toEqual([])
  expect(bare.map((name) => `line ${lineOf(name)}: ${name.text}`)).toEqual([])
  expect(names.length).toBeGreaterThan(150)
})
