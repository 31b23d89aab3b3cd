import { execFile } from 'node:child_process'
import type { LookupAddress } from 'node:dns'
import { promisify } from 'node:util'
import type { Resolve } from './socket-lookup.ts'

const SCRIPT = `
  const [host, family] = process.argv.slice(1)
  require('node:dns').lookup(host, { family: Number(family), all: true }, (error, addresses) =>
    console.log(JSON.stringify({ code: error?.code, addresses })))`

/**
 * Asks the system's resolver from a process of its own. Such a lookup cannot be cancelled, and Node.js waits
 * for it even in `process.exit()`, so a silent name server would hold the program long past its timeout.
 * A process can be killed. `dns.Resolver` can be cancelled too, but knows neither the hosts file nor mDNS.
 */
export const resolveInChild: Resolve = async (host, family, signal) => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=commonjs', '--eval', SCRIPT, '--', host, String(family ?? 0)],
    { signal, windowsHide: true },
  )
  const { code, addresses } = JSON.parse(stdout) as { code?: string; addresses: LookupAddress[] }
  if (code) throw Object.assign(new Error(`cannot resolve ${host}`), { code })
  return addresses
}
