import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { CLOSED_PORT, listen } from '@testlevels/harness/loopback'
import { CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES } from '@testlevels/harness/processes'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { beforeEach, expect, test } from 'vitest'
import { startIdleProcess } from '../../test/idle-process.ts'
import { clusterName, removeStalePidFile, serverProcesses } from './server-processes.ts'

beforeEach(({ skip }) => skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES))

/** Starts a process with this title. NAME in it stands for the name of the folder's cluster. */
async function folderWithProcess(title: string) {
  const dataDir = await scratchFolder()
  mkdirSync(join(dataDir, 'postgres'))
  const { pid } = await startIdleProcess(title.replace('NAME', clusterName(join(dataDir, 'postgres'))))
  return { dataDir, pid }
}

test.each(['/bin/postgres --cluster_name=NAME', 'postgres: NAME: checkpointer'])(
  'counts "%s" as a process of the server',
  async (title) => {
    const { dataDir, pid } = await folderWithProcess(title)

    expect(serverProcesses(dataDir)).toEqual([pid])
  },
)

test.each(['/bin/postgres --cluster_name=NAME1', 'postgres: NAME1: checkpointer', 'grep postgres: NAME: x'])(
  'does not count "%s" as a process of the server',
  async (title) => {
    const { dataDir } = await folderWithProcess(title)

    expect(serverProcesses(dataDir)).toEqual([])
  },
)

async function pidFileOf(title: string, port: number) {
  const [folder, { pid }] = [await scratchFolder(), await startIdleProcess(title)]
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
