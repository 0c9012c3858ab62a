import { expect, onTestFinished, test } from 'vitest'
import { TutorialSteps } from '../docs/tutorial-steps.js'
import { freePorts, SHORT_LIVED_JVM } from '../support/cluster.js'
import { packBoth, SLOW, succeed, userEnv } from '../support/packages.js'
import { createProject } from '../support/project.js'
import { RunningProcess } from '../support/running-process.js'

test('the tutorial works as it is written', { timeout: SLOW }, async () => {
  const project = await createProject()
  const [serverPort, pagePort] = await freePorts(2)
  const steps = new TutorialSteps({
    '/path/to/es-schema.tgz': (await packBoth()).tools,
    'npx es-schema dev': `npx es-schema dev --port ${serverPort}`,
    3000: pagePort,
  })
  const env = {
    ...userEnv,
    ELASTICSEARCH_URL: `http://127.0.0.1:${serverPort}`,
    ES_JAVA_OPTS: SHORT_LIVED_JVM.join(' '),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  }
  const run = ([command]) => project.exec(command, { env })
  const textAt = async (address) => (await fetch(new URL(address, steps.link))).text()

  /** `npx` does not pass signals on, so Ctrl-C goes to a process group, as on a terminal. */
  function start([command]) {
    const options = { cwd: project.dir, env: { ...process.env, ...env }, detached: true }
    const running = new RunningProcess(command, options)
    onTestFinished(async () => {
      if (running.child.exitCode === null) process.kill(-running.child.pid, 'SIGINT')
      await running.exited
    }, 60_000)
    return running
  }

  for (const command of steps.commands()) await succeed(project, command, env)

  await steps.save(project, 'prisma')
  const dev = start(steps.commands())
  await dev.waitFor(/Watching the schema.*\n/)
  expect(dev.stderr).toMatch(steps.output())

  await steps.save(project, 'csv')
  expect((await run(steps.commands())).stdout).toMatch(steps.output())

  await steps.save(project, 'ts')
  await start(steps.commands()).waitFor(/Open http/)
  const page = await textAt(steps.link)
  expect(page).toMatch(/Showing results for <b>tomato<.*4 found<\/p>\s*<h3><mark>Tomato</s)
  expect(await textAt('?q=tomatto&cuisine=Indian')).toMatch(/British \(1\).*>1 found.*Chana/s)
  expect(await textAt('?q=creme brulee')).toContain('<mark>Crème')
  expect(await textAt('?q=boiling')).toContain('<mark>boils')
  expect(await textAt('?q=fish')).toContain('<mark>Fish</mark> &amp; chips')
  expect(await textAt('?q="><script> tomatto&cuisine="><script>')).not.toContain('<script')
  expect(await textAt(`?q=${'a'.repeat(10_001)}`)).toBe('The search failed.')

  await steps.save(project, 'ts')
  const traffic = start(steps.commands())
  await traffic.waitFor(/Writing/)
  await steps.edit(project)
  await dev.waitFor(/Generated the client.*\n/)
  expect(dev.stderr).toMatch(steps.output())
  expect(await textAt(steps.link)).toBe(page)
  traffic.child.stdin.write('\n')
  const { stdout, stderr } = await traffic.exited
  expect(stdout, stderr).toMatch(steps.output())
  expect(stdout).not.toContain('Sent 0')

  const compile = steps.commands()
  expect((await run(compile)).stdout).toMatch(steps.output())
  const renamed = (await project.read('traffic.ts')).replaceAll('likes', 'votes')
  await project.write({ 'traffic.ts': renamed })
  expect(await run(compile)).toMatchObject({ code: 0, stdout: '' })

  await steps.edit(project)
  await dev.waitFor(/nothing was changed/)
  expect(dev.stderr).toMatch(steps.output())
  expect(steps.left).toBe(0)
})
