import type { LookupAddress } from 'node:dns'
import type { LookupFunction } from 'node:net'

type Resolve = (hostname: string) => Promise<LookupAddress[]>

/** The options of `net.connect` that turn a name into a connection. */
export interface HostLookup {
  lookup: LookupFunction
  autoSelectFamily: true
  autoSelectFamilyAttemptTimeout: number
}

export interface SocketOptions extends HostLookup {
  /** Whether a TLS connection verifies the certificate. */
  rejectUnauthorized: boolean
}

const LOOPBACK: LookupAddress[] = [
  { address: '127.0.0.1', family: 4 },
  { address: '::1', family: 6 },
]

const systemResolve: Resolve = (hostname) =>
  process.getBuiltinModule('node:dns').promises.lookup(hostname, { all: true })

/** Tries every address of a host. `localhost` is both loopback addresses, whatever the hosts file lists. */
export function hostLookup(resolve: Resolve = systemResolve): HostLookup {
  // A lookup cannot be cancelled, so checks that time out on a slow one would each queue another behind it.
  const pending = new Map<string, Promise<LookupAddress[]>>()

  async function addressesOf(hostname: string): Promise<LookupAddress[]> {
    if (/(?:^|\.)localhost\.?$/.test(hostname)) return LOOPBACK
    const addresses: Promise<LookupAddress[]> =
      pending.get(hostname) ?? resolve(hostname).finally(() => pending.delete(hostname))
    pending.set(hostname, addresses)
    return addresses
  }

  return {
    lookup(hostname, _options, callback): void {
      addressesOf(hostname).then(
        (addresses) => callback(null, addresses),
        (error) => callback(error, []),
      )
    },
    autoSelectFamily: true,
    // Node drops an address for good after 250 ms, which a distant server or a busy machine can exceed.
    autoSelectFamilyAttemptTimeout: 1000,
  }
}

/** A URL keeps the brackets round an IPv6 address, and a socket does not take them. */
export function hostOf({ hostname }: URL): string {
  return hostname.startsWith('[') ? hostname.slice(1, -1) : hostname
}
