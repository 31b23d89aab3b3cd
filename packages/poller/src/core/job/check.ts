import { printable } from '@testlevels/runtime'
import type { ServerState } from './server-poller.ts'

/** The result of asking one target once. */
export interface Check extends ServerState {
  /** When the check started. */
  time: Date
  /** The target, without its credentials. */
  url: string
  durationMs: number
  /** Why the target is not up; null when it is. */
  error: string | null
}

export function logLine({ url, description }: Pick<Check, 'url' | 'description'>): string {
  return `${url} -- ${printable(description)}`
}
