import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listProcesses } from './processes.ts'

test.for(['linux', 'darwin'] as const)(
  'lists a process with its arguments, as on %s',
  async (platform, { skip }) => {
    skip(!existsSync(platform === 'linux' ? '/proc/self' : '/bin/ps'), 'this system lists them the other way')
    const child = spawn('sleep', ['123'])
    onTestFinished(() => void child.kill())
    await once(child, 'spawn')
    const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
    onTestFinished(() => spy.mockRestore())

    const found = listProcesses().find(({ pid }) => pid === child.pid)

    expect(found?.command).toBe(platform === 'linux' ? 'sleep 123 ' : 'sleep 123')
    expect(listProcesses().filter(({ pid }) => !(pid > 0))).toEqual([])
  },
)
