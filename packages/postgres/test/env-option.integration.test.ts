import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { listen } from '@testlevels/harness/loopback'
import { expect, test } from 'vitest'
import { playFile, stubbedRun } from './played-file.ts'

async function setup(settings = {}) {
  const run = await stubbedRun({ env: 'APP_DATABASE', ...settings })
  const file = await playFile(run.settings)
  /** Makes the next resets give these answers to "had anything changed?". */
  const changes = (...answers: (boolean | undefined)[]) => {
    run.reset = async () => (answers.length > 0 ? answers.shift() : false)
  }
  return { run, file, changes, resets: () => run.events.filter((event) => event.startsWith('reset')).length }
}

test('the variable is set before the file’s imports', async () => {
  const { run } = await setup()

  expect(process.env.APP_DATABASE).toBe('postgres://db.invalid/1')
  expect(run.events).toEqual(['prepare', 'lease 1 resettable'])
})

test('a unit test gets a URL that leads nowhere, and starts no server', async () => {
  const { run, file } = await setup({ isUnit: true })

  await file.startTest()

  expect(process.env.APP_DATABASE).toBe('postgres://127.0.0.1:2/unit-tests-have-no-database')
  expect(run.events).toEqual([])
})

test('the database is put back before each test', async () => {
  const { file, resets } = await setup()
  await (
    await file.startTest()
  )()

  await file.startTest()

  expect(resets()).toBe(2)
})

test.each([
  ['until a reset finds nothing new', [true, true], 3],
  ['10 times at most', Array(20).fill(true), 10],
  ['once, if changes cannot be seen', [undefined], 1],
])('it is put back %s', async (_, answers, count) => {
  const { file, changes, resets } = await setup()
  changes(...answers)

  await file.startTest()

  expect(resets()).toBe(count)
})

test('the reset waits for the answer to a query that the last test left', async () => {
  const run = await stubbedRun({ env: 'APP_DATABASE' })
  const postgres = createServer()
  const port = await listen(postgres)
  run.server = `postgres://127.0.0.1:${port}`
  const file = await playFile(run.settings)
  const client = connect(port, '127.0.0.1').on('data', () => run.events.push('answer'))
  const [[backend]] = await Promise.all([once(postgres, 'connection'), once(client, 'connect')])
  backend.on('data', () => setTimeout(() => backend.write('rows'), 20))
  client.write('query')

  await file.startTest()

  expect(run.events.slice(2)).toEqual(['answer', 'reset 1'])
})

test('a test fails if its database cannot be put back', async () => {
  const { run, file } = await setup()
  run.reset = () => Promise.reject(new Error('the disk is full'))

  await expect(file.startTest()).rejects.toThrow('the disk is full')
})

test('concurrent tests that only read share one reset, and pass', async () => {
  const { file, resets } = await setup()

  const ends = [await file.startTest(), await file.startTest()]

  expect(resets()).toBe(1)
  for (const end of ends) await expect(end()).resolves.toBeUndefined()
})

test.each([true, undefined])('the last of concurrent tests fails when "changed" is %s', async (changed) => {
  const { file, changes } = await setup()
  const [endFirst, endLast] = [await file.startTest(), await file.startTest()]
  changes(changed)

  await endFirst()

  await expect(endLast()).rejects.toThrow('Concurrent tests have written to the one database in APP_DATABASE')
})

test('a test that writes alone, after concurrent ones, passes', async () => {
  const { file, changes } = await setup()
  for (const end of [await file.startTest(), await file.startTest()]) await end()
  const end = await file.startTest()

  changes(true)

  await expect(end()).resolves.toBeUndefined()
})

test('the worker’s next file has the same URL, put back before its imports', async () => {
  const { run } = await setup()

  await playFile(run.settings)

  expect(process.env.APP_DATABASE).toBe('postgres://db.invalid/1')
  expect(run.events.slice(2)).toEqual(['prepare', 'reset 1'])
})

test('the next file gets a new database if the server has been replaced', async () => {
  const { run } = await setup()
  run.reset = () => Promise.reject(new Error('the server has stopped'))

  await playFile(run.settings)

  expect(process.env.APP_DATABASE).toBe('postgres://db.invalid/2')
  await expect.poll(() => run.events).toContain('release 1')
})

test('a file of another project gets that project’s database', async () => {
  await setup()

  const { run: other } = await setup()

  expect(other.events).toEqual(['prepare', 'lease 1 resettable'])
})
