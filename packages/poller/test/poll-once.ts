import { onTestFinished } from 'vitest'
import { NetworkPoller, type NetworkPollerOptions } from '../src/adapters/network-poller.ts'
import type { ServerState } from '../src/core/job/server-poller.ts'

/** A real poller that is closed when the test ends. */
export function networkPoller(options?: NetworkPollerOptions): NetworkPoller {
  const poller = new NetworkPoller(options)
  onTestFinished(() => poller.close())
  return poller
}

export function pollWith(poller: NetworkPoller, url: string): Promise<ServerState> {
  return poller.poll(new URL(url), new AbortController().signal)
}

export function pollOnce(url: string, options?: NetworkPollerOptions): Promise<ServerState> {
  return pollWith(networkPoller(options), url)
}
