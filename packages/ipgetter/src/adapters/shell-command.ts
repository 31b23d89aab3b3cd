import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { asError, type Clock } from '@testlevels/runtime'
import type { ChangeHandler } from '../core/update-file.ts'

/** How long a command has to clean up, between SIGTERM and SIGKILL. */
const GRACE_MS = 500

const HAS_GROUPS = process.platform !== 'win32'

/** A change handler that runs `command` in the shell, with the addresses in its environment. */
export function shellCommand(command: string, env: NodeJS.ProcessEnv, clock: Clock): ChangeHandler {
  return async ({ ip, previous }, signal) => {
    signal.throwIfAborted()
    const child: ChildProcess = spawn(command, {
      shell: true,
      env: { ...env, IPGETTER_NEW_IP: ip, IPGETTER_OLD_IP: previous ?? '' },
      // What it prints is a message, and stdout is for results.
      stdio: ['ignore', 2, 2],
      // In a group of its own, it can be stopped with everything that it started.
      detached: HAS_GROUPS,
    })

    let cancelKill: (() => void) | undefined
    const stop = (): void => {
      signalGroup(child, 'SIGTERM')
      cancelKill = clock.after(GRACE_MS, () => signalGroup(child, 'SIGKILL'))
    }
    signal.addEventListener('abort', stop)
    const [code, killedBy] = await once(child, 'exit').finally(() => {
      signal.removeEventListener('abort', stop)
      cancelKill?.()
    })

    if (signal.aborted) {
      signalGroup(child, 'SIGKILL')
      throw new Error(`the command was stopped: ${asError(signal.reason).message} (--timeout includes it)`)
    }
    if (killedBy) throw new Error(`the command was killed by ${killedBy}`)
    if (code !== 0) throw new Error(`the command exited with code ${code}`)
  }
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid) process.kill(HAS_GROUPS ? -pid : pid, signal)
  } catch {
    // It has ended already.
  }
}
