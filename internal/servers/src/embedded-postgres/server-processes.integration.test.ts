import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { CLOSED_PORT, listen } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { processTitled } from '../../test/stand-in.ts'
import { clusterName, removeStalePidFile, serverProcesses } from './server-processes.ts'

test.each([
  ['/bin/postgres --cluster_name=NAME', true],
  ['postgres: NAME: checkpointer', true],
  ['/bin/postgres --cluster_name=NAME1', false],
  ['postgres: NAME1: checkpointer', false],
  ['grep postgres: NAME: x', false],
])('whether "%s" is the server’s is %s', async (title, isOurs) => {
  const dataDir = await scratchFolder()
  mkdirSync(join(dataDir, 'postgres'))

  const { pid } = await processTitled(title.replace('NAME', clusterName(join(dataDir, 'postgres'))))

  expect(serverProcesses(dataDir)).toEqual(isOurs ? [pid] : [])
})

async function pidFileOf(title: string, port: number) {
  const [folder, { pid }] = [await scratchFolder(), await processTitled(title)]
  writeFileSync(join(folder, 'postmaster.pid'), `${pid}\n${folder}\n0\n${port}\n`)
  return { folder, pid, exists: () => existsSync(join(folder, 'postmaster.pid')) }
}

test.each(['postgres', '/usr/bin/postgres'])('keeps the pid file of a "%s" that listens', async (title) => {
  const { folder, pid, exists } = await pidFileOf(title, await listen(createServer()))

  await expect(removeStalePidFile(folder)).rejects.toThrow(`started by hand (process ${pid})`)

  expect(exists()).toBe(true)
})

test.each([
  ['another program', 'not-postgres', true],
  ['a program with a longer name', 'postgres_exporter', true],
  ['the embedded server of another folder', '/bin/postgres --cluster_name=testlevels-0-0', true],
  ['a Postgres that does not listen on its port', 'postgres', false],
])('removes a pid file that names %s', async (_, title, listens) => {
  const { folder, exists } = await pidFileOf(title, listens ? await listen(createServer()) : CLOSED_PORT)

  await removeStalePidFile(folder)

  expect(exists()).toBe(false)
})
