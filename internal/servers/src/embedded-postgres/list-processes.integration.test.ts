import { existsSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startIdleProcess } from '../../test/idle-process.ts'
import { listProcesses } from './list-processes.ts'

test.for(['linux', 'darwin'] as const)(
  'lists a process with its arguments, as on %s',
  async (platform, { skip }) => {
    skip(!existsSync(platform === 'linux' ? '/proc/self' : '/bin/ps'), 'this system lists them the other way')
    const child = await startIdleProcess('idle')
    const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
    onTestFinished(() => spy.mockRestore())

    const found = listProcesses().find(({ pid }) => pid === child.pid)

    expect(found?.command).toMatch(/^idle -c .* read -r _/)
  },
)
