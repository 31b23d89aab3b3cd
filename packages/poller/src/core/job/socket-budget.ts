export interface SocketBudget {
  /** Checks in flight. */
  active: number
  /** Connections kept open between checks. */
  idle: number
}

const MAX_SOCKETS: SocketBudget = { active: 1000, idle: 2000 }
// For Node itself, for DNS, and for the connections whose bodies are being thrown away.
const RESERVED_FILES = 64
const FEW_TARGETS = 16

/**
 * Shares out the files that the process may open, so that a healthy server is never reported down because the
 * poller ran out of them. Finding that limit takes milliseconds, so it is skipped for a short list.
 */
export function socketBudget(targets: number, openFileLimit: () => number): SocketBudget {
  if (targets <= FEW_TARGETS) return { active: FEW_TARGETS, idle: 2 * FEW_TARGETS }
  const half: number = Math.max(1, Math.floor((openFileLimit() - RESERVED_FILES) / 2))
  return { active: Math.min(half, MAX_SOCKETS.active), idle: Math.min(half, MAX_SOCKETS.idle) }
}
