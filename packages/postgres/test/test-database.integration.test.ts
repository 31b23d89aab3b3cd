import { Socket } from 'node:net'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { workerState } from '../src/plugin/worker-state.ts'
import { testDatabase } from '../src/index.ts'
import { playFile, stubbedRun } from './played-file.ts'

async function setup(settings = {}) {
  const run = await stubbedRun(settings)
  const printed: string[] = []
  const log = vi.spyOn(console, 'error').mockImplementation((line) => printed.push(line))
  onTestFinished(() => log.mockRestore())
  return { events: run.events, printed, file: await playFile(run.settings) }
}

test('asks for nothing until a test wants a database', async () => {
  const { events, file } = await setup()

  await (
    await file.startTest()
  )()
  await file.end()

  expect(events).toEqual([])
})

test('each call gives another database, which lasts for that test', async () => {
  const { events, file } = await setup()
  const end = await file.startTest()

  const databases = [await testDatabase(), await testDatabase({ empty: true })]
  await end()

  expect(databases).toEqual([{ url: 'postgres://db.invalid/1' }, { url: 'postgres://db.invalid/2' }])
  expect(events.toSorted()).toEqual(['lease 1', 'lease 2 empty', 'release 1', 'release 2'])
})

test('a database from outside a test lasts for the file', async () => {
  const { events, file } = await setup()
  await (
    await file.startTest()
  )()
  await testDatabase()
  await (
    await file.startTest()
  )()
  expect(events).toEqual(['lease 1'])

  await file.end()

  expect(events).toEqual(['lease 1', 'release 1'])
})

test('among concurrent tests, it lasts until all that may have asked for it have ended', async () => {
  const { events, file } = await setup()
  const [endFirst, endSecond] = [await file.startTest(), await file.startTest()]
  await testDatabase()
  await file.startTest('one that starts later')
  await endFirst()
  expect(events).toEqual(['lease 1'])

  await endSecond()

  expect(events).toEqual(['lease 1', 'release 1'])
})

test('leaves no connection to the broker open', async () => {
  const { file } = await setup()
  const connect = vi.spyOn(Socket.prototype, 'connect')
  onTestFinished(() => connect.mockRestore())
  await workerState().file!.prepare()
  const end = await file.startTest()
  await testDatabase()

  await end()

  expect(connect.mock.contexts.map(({ destroyed }) => destroyed)).toEqual([true, true])
})

test('a clean-up may take 2 minutes', async () => {
  const { file } = await setup({ env: 'APP_DATABASE' })

  await file.startTest()

  expect(file.limits).toEqual([120_000, 120_000, 120_000])
})

test.each([
  [false, ['prepare']],
  [true, []],
])('with `isUnit` %s, the import of testDatabase asks for %j', async (isUnit, expected) => {
  const { events } = await setup({ isUnit })

  await workerState().file!.prepare()

  expect(events).toEqual(expected)
})

test('without the plugin, it says how to add that', async () => {
  await setup()
  workerState().file = undefined

  await expect(testDatabase()).rejects.toThrow("add postgres() from '@testlevels/postgres/plugin'")
})

describe('keepFailed', () => {
  test('keeps the database of a test that fails, and prints the way to it', async () => {
    const { events, printed, file } = await setup({ keepFailed: true })
    const end = await file.startTest('adds the tax')
    await testDatabase()

    await end('fail')

    expect(events).toEqual(['lease 1', 'keep 1', 'release 1'])
    expect(printed).toEqual(['"adds the tax" failed. Kept 1.'])
  })

  test('keeps the file’s database, at the end of the file', async () => {
    const { printed, file } = await setup({ keepFailed: true })
    await (
      await file.startTest('an earlier test')
    )()
    await testDatabase()
    await (
      await file.startTest('adds the tax')
    )('fail')
    await (
      await file.startTest('adds the tip')
    )()

    await file.end()

    expect(printed).toEqual(['"adds the tax" failed. Kept 1.'])
  })

  test.each([
    ['it is off', { keepFailed: false }, {}, 'fail'],
    ['the test passes', { keepFailed: true }, {}, 'pass'],
    ['the test is meant to fail', { keepFailed: true }, { fails: true }, 'fail'],
  ])('keeps nothing when %s', async (_, settings, options, state) => {
    const { events, file } = await setup({ ...settings, env: 'APP_DATABASE' })
    const end = await file.startTest('a test', options)
    await testDatabase()

    await end(state)

    expect(events.filter((event) => /keep|release/.test(event))).toEqual(['release 2'])
  })

  test('keeps nothing for a concurrent test that cannot have had the database', async () => {
    const { events, file } = await setup({ keepFailed: true })
    const end = await file.startTest()
    await testDatabase()

    await (
      await file.startTest('one that starts later')
    )('fail')
    await end()

    expect(events).toEqual(['lease 1', 'release 1'])
  })

  test('keeps the database of `env` too', async () => {
    const { printed, file } = await setup({ keepFailed: true, env: 'APP_DATABASE' })

    await (
      await file.startTest('adds the tax')
    )('fail')

    expect(printed).toEqual(['"adds the tax" failed. Kept 1.'])
  })
})
