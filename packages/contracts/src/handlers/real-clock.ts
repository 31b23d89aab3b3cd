import { clearTimeout, setTimeout } from 'node:timers'
import { type Clock, systemClock } from '@testlevels/runtime'

/** This package runs inside other people's tests. Their fake timers replace the globals, but not these imports. */
export const realClock: Clock = {
  ...systemClock,
  after(ms: number, callback: () => void): () => void {
    const timer: NodeJS.Timeout = setTimeout(callback, ms)
    return () => clearTimeout(timer)
  },
}
