import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { BLOCK_KINDS } from '@es-schema/parser'
import { SCALAR_NAMES } from '@es-schema/schema'
import { expect, test } from 'vitest'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'

const extension = (path) =>
  readFileSync(new URL(`../../packages/vscode/${path}`, import.meta.url), 'utf8')
const [{ path, scopeName }] = JSON.parse(extension('package.json')).contributes.grammars

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
)
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(extension(path), path),
}).loadGrammar(scopeName)

/** The innermost scope of each piece of text that has one. */
function scopesOf(text) {
  const scopes = {}
  let stack = textmate.INITIAL
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack)
    for (const token of tokens.filter((candidate) => candidate.scopes.length > 1)) {
      scopes[line.slice(token.startIndex, token.endIndex)] = token.scopes
        .at(-1)
        .replace('.es-schema', '')
    }
    stack = ruleStack
  }
  return scopes
}

test('each part of a schema has its scope', () => {
  expect(
    scopesOf(`/// Doc
model Größe {
  type Status[] @default([DRAFT]) // note
  𠮷 String? @map("a//b\\n") @default(uuid(7))
  @@settings({
    "quoted": { bare: true }, /* } */
  })
  after Integer
}
enum E { VALUE }
datasource db { url = env("U") }`),
  ).toMatchObject({
    '/// Doc': 'comment.line.documentation',
    '// note': 'comment.line.double-slash',
    ' } ': 'comment.block',
    model: 'storage.type',
    Größe: 'entity.name.type',
    type: 'variable.other.property',
    '𠮷': 'variable.other.property',
    after: 'variable.other.property',
    url: 'variable.other.property',
    Status: 'entity.name.type',
    Integer: 'entity.name.type',
    String: 'support.type.primitive',
    '?': 'keyword.operator',
    '@map': 'entity.name.function.attribute',
    '@@settings': 'entity.name.function.attribute',
    'a//b': 'string.quoted.double',
    '\\n': 'constant.character.escape',
    uuid: 'support.function',
    7: 'constant.numeric',
    true: 'constant.language',
    '"quoted"': 'support.type.property-name',
    bare: 'support.type.property-name',
    VALUE: 'variable.other.enummember',
  })
})

test('the grammar knows every block and type of the language', () => {
  for (const kind of BLOCK_KINDS) expect(scopesOf(`${kind} a {\n}`)[kind]).toBe('storage.type')
  for (const name of SCALAR_NAMES)
    expect(scopesOf(`type T {\n a ${name}\n}`)[name]).toBe('support.type.primitive')
})

test.each(['a Int @map("x\n}', 'a Int @default([\n}', 'a Int'])(
  'the unfinished %j does not colour the next block',
  (rest) => {
    expect(scopesOf(`model A {\n ${rest}\nenum E {\n X\n}`)).toMatchObject({
      enum: 'storage.type',
      X: 'variable.other.enummember',
    })
  },
)
