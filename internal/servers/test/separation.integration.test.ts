import { readdirSync, readFileSync, readlinkSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { listProcesses } from '../src/embedded-postgres/processes.ts'
import { query, seededFolder, startServer } from './servers.ts'

async function startAndFind() {
  const dataDir = await seededFolder()
  const server = await startServer(dataDir)
  const pid = Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'))
  const findWatchdog = () =>
    listProcesses().find(({ command }) => command.trim().endsWith(`kill -INT ${pid}`))
  await expect.poll(findWatchdog).toBeDefined()
  return { dataDir, server, pid, watchdog: findWatchdog()!.pid }
}

const sessionOf = (pid: number) => Number(readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ')[5])

function openFiles() {
  return readdirSync('/proc/self/fd').flatMap((descriptor) => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`)
    } catch {
      // That of the listing itself is closed by now.
      return []
    }
  })
}

describe.runIf(process.platform === 'linux')('as /proc shows', () => {
  test('Postgres and its watchdog each have a session of their own, which Ctrl-C does not reach', async () => {
    const { pid, watchdog } = await startAndFind()

    expect([sessionOf(pid), sessionOf(watchdog)]).toEqual([pid, watchdog])
  })

  test("the watchdog holds no folder, and none of the service's variables", async () => {
    const { watchdog } = await startAndFind()

    expect(readlinkSync(`/proc/${watchdog}/cwd`)).toBe('/')
    expect(readFileSync(`/proc/${watchdog}/environ`, 'utf8')).not.toContain('PATH=')
  })

  test('the service keeps no file of the folder open', async () => {
    const { dataDir } = await startAndFind()

    expect(openFiles().filter((path) => path.startsWith(dataDir))).toEqual([])
  })
})

test('a detached server gives its pid, and goes on answering', async () => {
  const { server, pid } = await startAndFind()

  expect(server.detach()).toBe(pid)
  expect(await query(server.url, 'select 1 as n')).toEqual([{ n: 1 }])
})

test('stops even if the file with its URL has been deleted', async () => {
  const { dataDir, server } = await startAndFind()
  rmSync(join(dataDir, 'postgres.url'))

  await expect(server.stop()).resolves.toBeUndefined()
})
