import { readFileSync } from 'node:fs'
import type { RequestListener } from 'node:http'
import { createServer } from 'node:https'
import { join } from 'node:path'
import { listen } from '@testlevels/harness/loopback'

/** Self-signed, for the name `localhost` alone. */
export const CERTIFICATE: string = join(import.meta.dirname, 'fixtures/localhost-cert.pem')
const KEY: string = join(import.meta.dirname, 'fixtures/localhost-key.pem')

export const TLS_IDENTITY: { cert: Buffer; key: Buffer } = {
  cert: readFileSync(CERTIFICATE),
  key: readFileSync(KEY),
}

/** Serves HTTPS for the length of the test, and returns the port. */
export function serveHttps(listener: RequestListener): Promise<number> {
  return listen(createServer(TLS_IDENTITY, listener))
}
