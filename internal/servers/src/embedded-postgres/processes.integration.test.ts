import { existsSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { processTitled } from '../../test/stand-in.ts'
import { listProcesses } from './processes.ts'

test.for(['linux', 'darwin'] as const)(
  'lists a process with its arguments, as on %s',
  async (platform, { skip }) => {
    skip(!existsSync(platform === 'linux' ? '/proc/self' : '/bin/ps'), 'this system lists them the other way')
    const child = await processTitled('idle')
    const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
    onTestFinished(() => spy.mockRestore())

    const found = listProcesses().find(({ pid }) => pid === child.pid)

    const command = 'idle -c ulimit -c 0; echo; read -r _'
    expect(found?.command).toBe(platform === 'linux' ? `${command} ` : command)
    expect(listProcesses().filter(({ pid }) => !(pid > 0))).toEqual([])
  },
)
