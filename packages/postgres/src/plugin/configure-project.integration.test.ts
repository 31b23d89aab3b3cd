import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createVitest, type TestProject } from 'vitest/node'
import { folderWith } from '../../test/folder-with.ts'
import { writeFiles } from '../../test/linked-project.ts'
import { asRole, ownRole } from '../../test/own-role.ts'
import { query } from '../../test/query.ts'
import { postgres } from '../plugin.ts'
import { BrokerConnection } from './broker-connection.ts'

/** A vitest in this process that has read its config, and runs no test. */
async function configure(options: object | undefined, test = {}, files = {}) {
  const root = await folderWith(files)
  const plugins = options ? [postgres(options)] : []
  const vitest = await createVitest({ root, config: false, watch: false, ...test }, { plugins })
  onTestFinished(() => vitest.close())
  return { root, vitest, project: vitest.projects[0]! }
}

const settingsOf = (project: TestProject) => project.getProvidedContext()['testlevels:postgres']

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

test.each([
  ['inherits the plugin', { extends: true }, ['unit']],
  ['has a plugin of its own', { extends: false, plugins: [postgres()] }, []],
])('only a project named `unit` can get no database, and this one %s', async (_, unit, names) => {
  const root = await folderWith({
    'vitest.config.mjs': 'export default { plugins: [globalThis.postgres()] }',
  })
  vi.stubGlobal('postgres', postgres)
  onTestFinished(() => void vi.unstubAllGlobals())
  const projects = [
    { ...unit, test: { name: 'unit' } },
    { extends: true, test: { name: 'integration' } },
  ]

  const vitest = await createVitest({ root, watch: false, projects })
  onTestFinished(() => vitest.close())

  const withNone = vitest.projects.filter((project) => settingsOf(project).isUnit)
  expect(withNone.map(({ name }) => name)).toEqual(names)
})

test('projects that look alike each get the migrations of their own root, or of their own function', async () => {
  const [role, folders, functions] = [await ownRole(), ['shop', 'blog'], ['wiki', 'chat']]
  const sqlOf = (name: string) => `create table notes as select '${name}' as name`
  const root = await folderWith(Object.fromEntries(folders.map((name) => [`${name}/sql/1.sql`, sqlOf(name)])))
  const projects = [
    ...folders.map((name) => ({
      root: join(root, name),
      plugins: [postgres({ migrations: 'sql' })],
      test: { name },
    })),
    ...functions.map((name) => ({
      plugins: [postgres({ migrate: (url) => query(url, sqlOf(name)) })],
      test: { name },
    })),
  ]
  const vitest = await createVitest({ root, config: false, watch: false, projects })
  onTestFinished(() => vitest.close())

  for (const name of [...folders, ...functions]) {
    const worker = new BrokerConnection(settingsOf(vitest.getProjectByName(name)))
    const { url } = await asRole(role, () => worker.ask({ type: 'lease' }))

    expect(await query(url, 'table notes')).toEqual([{ name }])
  }
  for (const name of folders) expect(vitest.config.forceRerunTriggers).toContain(join(root, name, 'sql/**'))
})

// An editor runs tests again without telling the plugin.
test('in watch mode, the file that is running keeps its migrations, and the next gets the changed ones', async () => {
  const role = await ownRole()
  const files = { 'sql/1.sql': 'create table notes as select 1 as n' }
  const { root, vitest, project } = await configure({ migrations: 'sql' }, { watch: true }, files)
  const ask = (type: string) => asRole(role, () => new BrokerConnection(settingsOf(project)).ask({ type }))
  const notes = async () => query((await ask('lease')).url, 'table notes')
  await ask('prepare')

  writeFiles(root, { 'sql/2.sql': 'update notes set n = 2' })

  expect(await notes()).toEqual([{ n: 1 }])
  await ask('prepare')
  expect(await notes()).toEqual([{ n: 2 }])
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
