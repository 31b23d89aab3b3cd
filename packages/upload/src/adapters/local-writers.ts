import { createHash } from 'node:crypto'
import { readFile, readlink } from 'node:fs/promises'
import { hostname } from 'node:os'
import type { Writers } from '../core/dependencies.ts'
import { codeOf } from './disk/disk-errors.ts'

/** Names a process `<machine>-<pid>`, so that a sweep on the same machine can see at once that it has died. */
export async function localWriters(): Promise<Writers> {
  const machine: string = await machineName()
  return {
    self: `${machine}-${process.pid}`,
    hasEnded(writer: string): boolean {
      const [itsMachine, pid] = writer.split('-')
      return itsMachine === machine && !isRunning(Number(pid))
    },
  }
}

// A pid is unique only within one boot and one container, and several machines can have the same host name.
async function machineName(): Promise<string> {
  const onLinux: string[] = await Promise.all([
    readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(() => ''),
    readlink('/proc/self/ns/pid').catch(() => ''),
  ])
  return createHash('sha256')
    .update([hostname(), ...onLinux].join('\n'))
    .digest('hex')
    .slice(0, 16)
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 is not sent: it only asks whether the process exists.
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) !== 'ESRCH'
  }
}
