import { type Clock, sleep } from '@testlevels/runtime'

/** The processes that are left of one server. */
export interface Processes {
  pids: () => number[]
  kill: (pid: number, signal: NodeJS.Signals) => unknown
}

const KILL_AFTER_MS = 5000
const GIVE_UP_AFTER_MS = 30_000

/** Asks the processes to quit, kills those that stay, and resolves once none is left. */
export async function quitOrKill(processes: Processes, clock: Clock): Promise<void> {
  const start: number = clock.now()
  for (let pids: number[] = processes.pids(); pids.length > 0; pids = processes.pids()) {
    const waited = clock.now() - start
    if (waited > GIVE_UP_AFTER_MS) throw new Error(`process ${pids[0]} of an earlier server does not end`)
    for (const pid of pids) {
      try {
        processes.kill(pid, waited > KILL_AFTER_MS ? 'SIGKILL' : 'SIGQUIT')
      } catch {
        // The next round shows whether it has gone.
      }
    }
    await sleep(clock, 25)
  }
}
