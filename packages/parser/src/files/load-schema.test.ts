import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import iconv from 'iconv-lite'
import { expect, onTestFinished, test } from 'vitest'
import { decodeText, encodeText, loadSchema } from '../index.js'

async function folderWith(files) {
  const cwd = await mkdtemp(join(tmpdir(), 'es-schema-files-'))
  onTestFinished(() => rm(cwd, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(cwd, path)), { recursive: true })
    await writeFile(join(cwd, path), content)
  }
  return cwd
}

const model = (name) => `model ${name} {\n  id Int @id\n}\n`
const namesIn = async (options) => (await loadSchema(options)).schema.models.map(({ name }) => name)

test('a path comes first, then schema.es, then the schema folder', async () => {
  const cwd = await folderWith({
    'schema.es': model('A'),
    'schema/b.es': model('B'),
    'schema/in/c.es': model('C'),
    'schema/.#b.es': '?',
    'schema/notes.md': '?',
  })
  await symlink(join(cwd, 'schema'), join(cwd, 'schema/in/loop'), 'junction')
  expect(await namesIn({ cwd, path: 'schema/b.es' })).toEqual(['B'])
  expect(await namesIn({ cwd })).toEqual(['A'])
  await rm(join(cwd, 'schema.es'))
  expect(await namesIn({ cwd })).toEqual(['B', 'C'])
  expect((await loadSchema({ cwd })).directory).toBe(join(cwd, 'schema'))
})

test('what cannot be read is refused with its cause', async () => {
  const cwd = await folderWith({
    'old.es': Buffer.from('\n// café\n', 'latin1'),
    'big.es': Buffer.alloc(11 * 2 ** 20, ' '),
  })
  await expect(loadSchema({ cwd })).rejects.toThrow(/no schema\.es.*es-schema init/)
  await expect(loadSchema({ cwd, path: 'x.es' })).rejects.toThrow(/no schema at .*x\.es/)
  await expect(loadSchema({ cwd, path: 'old.es' })).rejects.toThrow(
    /old\.es\. Line 2 is not valid UTF-8/,
  )
  await expect(loadSchema({ cwd, path: 'big.es' })).rejects.toThrow(/at most 10 MB/)
})

const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']

test.each(
  ENCODINGS.flatMap((name) => [
    [name, true],
    [name, false],
  ]),
)('%s (mark: %s) is read and written back', (name, bom) => {
  const text = model('Größe𠮷')
  const bytes = iconv.encode(text, name, { addBOM: bom })
  expect(decodeText(bytes)).toEqual({ text, encoding: { name, bom } })
  expect(encodeText(text, { name, bom })).toEqual(bytes)
})

test('UTF-16 that is cut short is refused', () => {
  expect(() => decodeText(Buffer.from('\ufeffa\nb', 'utf16le').subarray(0, -1))).toThrow(
    /Line 2 is not valid UTF-16LE/,
  )
})
