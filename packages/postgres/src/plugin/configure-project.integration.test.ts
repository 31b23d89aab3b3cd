import { basename, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createVitest, type TestProject } from 'vitest/node'
import { BrokerConnection } from './broker-connection.ts'
import { postgres } from '../plugin.ts'
import { writeFiles } from '../../test/linked-project.ts'
import { asRole, folderWith, ownRole, query } from '../../test/own-role.ts'

/** A vitest in this process that has read its config, and runs no test. */
async function configure(options: object | undefined, test = {}, files = {}) {
  const root = await folderWith(files)
  const plugins = options ? [postgres(options)] : []
  const vitest = await createVitest({ root, config: false, watch: false, ...test }, { plugins })
  onTestFinished(() => vitest.close())
  return { root, vitest, project: vitest.projects[0]! }
}

const settingsOf = (project: TestProject) => project.getProvidedContext()['testlevels:postgres']

test.each([
  [{}, { env: undefined, keepFailed: false, isUnit: false }],
  [
    { env: 'APP_DATABASE', keepFailed: true },
    { env: 'APP_DATABASE', keepFailed: true, isUnit: false },
  ],
])('with %j, tells the workers %j', async (options, settings) => {
  const { project } = await configure(options)

  expect(settingsOf(project)).toMatchObject(settings)
})

test('its set-up file ends before the user’s own begin', async () => {
  const { project } = await configure({}, { setupFiles: ['own.ts'], sequence: { setupFiles: 'parallel' } })

  expect(project.config.setupFiles.map((file) => basename(file))).toEqual([
    'worker-setup.ts?inline',
    'own.ts',
  ])
  expect(project.config.sequence.setupFiles).toBe('list')
})

test('a change to the migrations runs the tests again, as do the user’s own triggers', async () => {
  const { root, vitest } = await configure(
    { migrations: 'sql' },
    { forceRerunTriggers: ['own'] },
    { 'sql/1.sql': '' },
  )

  expect(vitest.config.forceRerunTriggers).toEqual(expect.arrayContaining(['own', join(root, 'sql/**')]))
})

test('refuses hooks that run in parallel, but only with `env`', async () => {
  const parallel = { sequence: { hooks: 'parallel' } }
  await configure({}, parallel)

  await expect(configure({ env: 'A' }, parallel)).rejects.toThrow(
    '"env" cannot work with sequence.hooks "parallel"',
  )
})

test('a project named `unit` that has the plugin of its own gets a database', async () => {
  const projects = [{ plugins: [postgres()], test: { name: 'unit' } }]

  const { project } = await configure(undefined, { projects })

  expect(settingsOf(project).isUnit).toBe(false)
})

test('of the projects that inherit the plugin, only `unit` gets no database', async () => {
  const root = await folderWith({
    'vitest.config.mjs': 'export default { plugins: [globalThis.postgres()] }',
  })
  vi.stubGlobal('postgres', postgres)
  onTestFinished(() => void vi.unstubAllGlobals())
  const projects = ['unit', 'integration'].map((name) => ({ extends: true, test: { name } }))

  const vitest = await createVitest({ root, watch: false, projects })
  onTestFinished(() => vitest.close())

  expect(vitest.projects.map((project) => settingsOf(project).isUnit)).toEqual([true, false])
})

test('in watch mode, the next file gets the migrations as they are then, and the end drops its databases', async () => {
  const role = await ownRole()
  const files = { 'sql/1.sql': 'create table notes as select 1 as n' }
  const { root, vitest, project } = await configure({ migrations: 'sql' }, { watch: true }, files)
  const worker = new BrokerConnection(settingsOf(project))
  async function nextFile() {
    await asRole(role, () => worker.ask({ type: 'prepare' }))
    return query(String(await worker.ask({ type: 'lease' })), 'table notes')
  }
  expect(await nextFile()).toEqual([{ n: 1 }])

  writeFiles(root, { 'sql/2.sql': 'update notes set n = 2' })

  expect(await nextFile()).toEqual([{ n: 2 }])
  await vitest.close()
  expect(await role.databases()).toEqual([expect.stringMatching(/_v[0-9a-f]{16}$/)])
})

test('migrations that fail are tried once in a run, and again in the next', async () => {
  const [role, migrate] = [await ownRole(), vi.fn().mockRejectedValue(new Error('not yet'))]
  const { vitest, project } = await configure({ migrate }, { reporters: [{}], passWithNoTests: true })
  const worker = new BrokerConnection(settingsOf(project))
  const nextFile = () =>
    expect(asRole(role, () => worker.ask({ type: 'prepare' }))).rejects.toThrow('not yet')
  await nextFile()
  await nextFile()

  await vitest.rerunTestSpecifications([])
  await nextFile()

  expect(migrate).toHaveBeenCalledTimes(2)
})
