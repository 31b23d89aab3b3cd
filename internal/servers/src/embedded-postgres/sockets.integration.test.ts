import { once } from 'node:events'
import { readdirSync, rmSync } from 'node:fs'
import { connect, createServer, Server } from 'node:net'
import { join } from 'node:path'
import { listen } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { lock } from './lock.ts'
import { freePort, isListening } from './ports.ts'

afterEach(() => void vi.restoreAllMocks())

test('a look at a port leaves no connection', async () => {
  const server = createServer()
  const port = await listen(server)
  const ended = once(server, 'connection').then(([socket]) => once(socket.resume(), 'end'))

  expect(await isListening({ host: '127.0.0.1', port })).toBe(true)
  await ended
})

test('says why no port can be had, and does not try for ever', async () => {
  const failure = new Error('too many open files')
  const listening = vi.spyOn(Server.prototype, 'listen').mockImplementationOnce(() => {
    throw failure
  })

  await expect(freePort(0)).rejects.toBe(failure)
  expect(listening).toHaveBeenCalledOnce()
})

test("a lock's holder hangs up on whoever tries it", async () => {
  const folder = await scratchFolder()
  onTestFinished(await lock(folder))
  // Its path may be too long for a socket, so this connects from inside the folder.
  const cwd = process.cwd()
  process.chdir(folder)
  onTestFinished(() => process.chdir(cwd))

  const [hadError] = await once(connect(readdirSync(folder)[0]).resume(), 'close')

  expect(hadError).toBe(false)
})

test('an unlock closes the socket, even if its file has been deleted', async () => {
  const folder = await scratchFolder()
  const listening = vi.spyOn(Server.prototype, 'listen')
  const unlock = await lock(folder)
  rmSync(join(folder, readdirSync(folder)[0]))

  await unlock()

  expect(listening.mock.contexts.map((server) => server.listening)).toEqual([false])
})
