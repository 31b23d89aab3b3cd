// What is asked of testcontainers. `.ci/with-engine` runs the integration tests on a real container.
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { startContainer } from './container.ts'

beforeEach(() => void vi.stubEnv('DOCKER_HOST', 'unix:///no-such-folder/docker.sock'))
afterEach(() => void vi.unstubAllEnvs())

async function start(image?: string) {
  vi.stubEnv('TEST_POSTGRES_IMAGE', image)
  const asked = { image: '', password: '', command: [], stopped: false }
  class PostgreSqlContainer {
    constructor(image: string) {
      asked.image = image
    }
    withPassword = (password: string) => (Object.assign(asked, { password }), this)
    withCommand = (command: string[]) => (Object.assign(asked, { command }), this)
    start = async () => ({
      getConnectionUri: () => 'postgres://container',
      stop: () => (asked.stopped = true),
    })
  }
  return { asked, ...(await startContainer(async () => ({ PostgreSqlContainer }))) }
}

test.each([
  [undefined, 'postgres:18'],
  [' ', 'postgres:18'],
  ['pgvector/pgvector:pg17\r', 'pgvector/pgvector:pg17'],
])('with TEST_POSTGRES_IMAGE=%j, starts %s', async (variable, image) => {
  const { asked, description } = await start(variable)

  expect([asked.image, description]).toEqual([image, `a container of ${image}`])
})

test('gives it a random password, 300 connections and no fsync', async () => {
  const [{ asked }, other] = [await start(), await start()]

  expect(asked.password).not.toBe(other.asked.password)
  expect(asked.command[0]).toBe('postgres')
  expect(asked.command).toEqual(
    expect.arrayContaining(['--max_connections=300', '--fsync=off', '--autovacuum=off']),
  )
})

test('the container is the run’s own, is never cached, and ends with the run', async () => {
  const { asked, address } = await start()

  await address.stop()

  expect(address).toEqual({
    url: 'postgres://container',
    shared: false,
    keptUntil: 'vitest exits',
    stop: address.stop,
  })
  expect(asked.stopped).toBe(true)
})

test('says when testcontainers is not installed', async () => {
  const starting = startContainer(() => Promise.reject(new Error('Cannot find package')))

  await expect(starting).rejects.toThrow('@testcontainers/postgresql cannot be loaded: Cannot find package')
})
