import { BlockList } from 'node:net'
import { familyOf } from './address.ts'
import type { Change } from './update-file.ts'

const PRIVATE_NETWORKS: readonly [network: string, prefix: number][] = [
  ['10.0.0.0', 8],
  ['172.16.0.0', 12],
  ['192.168.0.0', 16],
  ['100.64.0.0', 10], // behind a carrier's NAT, or in a VPN
  ['198.18.0.0', 15], // for benchmarks, and used by local proxies
  ['192.0.0.0', 24], // IPv4 carried over a network that has only IPv6
  ['240.0.0.0', 4], // reserved, and used inside some clouds
  ['169.254.0.0', 16], // link-local
  ['127.0.0.0', 8],
  ['fc00::', 7],
  ['fec0::', 10], // site-local
  ['fe80::', 10], // link-local
  ['::1', 128],
]

/**
 * The warning for a change from a public address to a private one. Most often the request never left the local
 * network: a router, a VPN or a proxy answered it. `providers` are those that gave the new address.
 */
export function privateAddressWarning({ ip, previous }: Change, providers: string[]): string | undefined {
  if (previous === null || !isPrivate(ip) || isPrivate(previous)) return undefined
  const who: string = providers.join(' and ') || 'the getter'
  return `${who} answered ${ip}, a private address, which replaces the public ${previous}`
}

function isPrivate(address: string): boolean {
  const networks = new BlockList()
  for (const [network, prefix] of PRIVATE_NETWORKS)
    networks.addSubnet(network, prefix, `ipv${familyOf(network)}`)
  return networks.check(address, `ipv${familyOf(address)}`)
}
