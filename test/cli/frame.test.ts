import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { startFaultProxy } from '../support/fault-proxy.js'
import { createProject, ROOT } from '../support/project.js'

const MODEL = 'model Note {\n  id String @id\n}\n'
const BROKEN = 'model Note {\n  id Strng @id\n}\n'
const COLOR = '\x1b[31m'
const empty = await createProject()

test('--version prints the version of the package', async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  expect(await empty.run(['--version'], { bin: 'es-client' })).toEqual({
    code: 0,
    stdout: `${version}\n`,
    stderr: '',
  })
})

test('--help lists every command, and so does the manual', async () => {
  const { stdout } = await empty.run(['--help'])
  const commands = [...stdout.split('Commands:')[1].matchAll(/^ {2}(?!help)(\w+)/gm)].map(
    (match) => match[1],
  )
  expect(commands).toEqual(
    expect.arrayContaining(['init', 'dev', 'validate', 'format', 'plan', 'push']),
  )
  const manual = readFileSync(join(ROOT, 'docs/commands.md'), 'utf8')
  for (const command of commands)
    expect(manual).toMatch(new RegExp(`es-(schema|client) ${command}\\b`))
})

test.each([
  [['psuh'], /unknown command 'psuh'.*Did you mean push/s],
  [['dev', '--port', '92oo'], /A port is a whole number/],
  [['plan'], /^error: There is no schema\.es.*es-schema init.*\n$/],
])('%j fails with a way forward', async (args, message) => {
  expect(await empty.run(args)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})

test('with --json, a failure is JSON too', async () => {
  const project = await createProject({ 'schema.es': BROKEN })
  const { code, stdout, stderr } = await project.run(['plan', '--json'])
  expect(code).toBe(1)
  expect(stderr).toContain('schema.es:2:6')
  expect(JSON.parse(stdout).error).toMatchObject({
    code: 'INVALID_SCHEMA',
    message: 'The schema has 1 error.',
  })
})

test('colour is for terminals, unless NO_COLOR is set', async () => {
  expect((await empty.run(['plan'], { terminal: true })).stdout).toContain(COLOR)
  expect(
    (await empty.run(['plan'], { terminal: true, env: { NO_COLOR: '1' } })).stdout,
  ).not.toContain(COLOR)
})

test('a reader that has gone away is no failure', async () => {
  const help = empty.start(['--help'])
  help.child.stdout.destroy()
  expect(await help.exited).toMatchObject({ code: 0, stderr: '' })
})

test('Ctrl-C ends a command that waits for the server', async () => {
  await using proxy = await startFaultProxy()
  const project = await createProject({ 'schema.es': MODEL })
  const push = project.start(['push', '--url', proxy.url])
  await proxy.once(/./, { silent: true })
  expect(await push.stop()).toMatchObject({
    code: 130,
    stderr: expect.stringMatching(/Interrupted/),
  })
})

/** The password that reaches the server tells what the command read. */
async function passwordFrom(dotenv, env = {}) {
  await using proxy = await startFaultProxy()
  const schema = `datasource search {\n username = "me"\n password = env("PASS")\n}\n${MODEL}`
  const project = await createProject({ 'schema.es': schema, ...dotenv })
  const { code, stderr } = await project.run(['plan', '--url', proxy.url], { env })
  expect(code, stderr).toBe(0)
  const login = Buffer.from(proxy.requests[0].headers.authorization.split(' ')[1], 'base64')
  return { password: login.toString().slice('me:'.length), stderr }
}

const DOTENV = 'PASS="Zoë €"\r\n# Café\r\n'

test.each([
  ['UTF-8 with a byte-order mark', iconv.encode(DOTENV, 'utf-8', { addBOM: true })],
  ['UTF-16', iconv.encode(DOTENV, 'utf-16le', { addBOM: true })],
])('.env is read in %s', async (_, bytes) => {
  expect(await passwordFrom({ '.env': bytes })).toEqual({ password: 'Zoë €', stderr: '' })
})

test('.env is read in Windows-1252, with a warning', async () => {
  expect(await passwordFrom({ '.env': iconv.encode(DOTENV, 'windows-1252') })).toEqual({
    password: 'Zoë €',
    stderr: 'warning: .env is not Unicode, so PASS was read as Windows-1252. Save it as UTF-8.\n',
  })
})

test.each([
  ['on another line', 'PASS="Zoë €"\n# caf'],
  ['on the same line', 'PASS="Zoë €" # caf'],
  ['after a byte-order mark', '\ufeffPASS="Zoë €"\n# caf'],
])('a stray byte %s of a UTF-8 .env spoils no value', async (_, text) => {
  const bytes = Buffer.concat([Buffer.from(text), Buffer.of(0xe9)])
  expect(await passwordFrom({ '.env': bytes })).toEqual({ password: 'Zoë €', stderr: '' })
})

test.each([
  ['wins over .env', { '.env': 'PASS=file' }],
  ['serves when .env is a folder', { '.env/pyvenv.cfg': '' }],
])('the real environment %s', async (_, files) => {
  expect((await passwordFrom(files, { PASS: 'real' })).password).toBe('real')
})

test.each([
  ['es-schema', 'db push --accept-data-loss', 'Run "es-schema push".'],
  ['es-schema', 'migrate dev --name first', 'Run "es-schema dev"'],
  ['es-schema', 'migrate --help', 'There are no migration files'],
  ['es-client', 'push', 'Run "es-schema push".'],
])('%s %s names our command', async (bin, line, hint) => {
  const { code, stderr } = await (await createProject()).run(line.split(' '), { bin })
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(hint) })
})
