import { readFile } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { TLSSocket } from 'node:tls'
import { listen } from '@testlevels/harness/loopback'
import { expect, test } from 'vitest'
import { fileDatabase } from '../../test/database/file-database.ts'
import { migrations } from '../../test/database/fixtures/notes.ts'
import { openDatabase } from './index.ts'

const [LOCALHOST, OTHER_HOST] = ['localhost.pem', 'db.example.pem'].map((name) =>
  join(import.meta.dirname, '../../test/database/fixtures', name),
) as [string, string]

const database = await fileDatabase()

/** Opens a database behind a TLS gateway with this self-signed certificate, as hosting providers have. */
async function openThroughTls(certificate: string, query: string) {
  const pem = await readFile(certificate)
  const url = new URL(database.url)
  const upstream = { host: url.hostname, port: Number(url.port || 5432) }
  const gateway = createServer((client) => {
    // The client first asks whether it may use TLS.
    client.once('data', () => {
      client.write('S')
      const secure = new TLSSocket(client, { isServer: true, cert: pem, key: pem })
      pipeline(secure, connect(upstream), secure, () => {})
    })
  })
  Object.assign(url, { host: `localhost:${await listen(gateway)}`, search: query })
  const { applied, close } = await openDatabase({ url: url.href, dataDir: '', migrations })
  await close()
  return applied
}

test('refuses a self-signed certificate under sslmode=require, and names both remedies', async () => {
  await expect(openThroughTls(LOCALHOST, 'sslmode=require')).rejects.toThrow(
    /self-signed certificate.*\n.*sslrootcert=.*sslmode=no-verify/,
  )
})

test('refuses a trusted certificate of another host, and names the remedy', async () => {
  await expect(openThroughTls(OTHER_HOST, `sslmode=require&sslrootcert=${OTHER_HOST}`)).rejects.toThrow(
    'sslmode=verify-ca&uselibpqcompat=true',
  )
})

// pg would look for a file named "system". This shows that the pool is given the URL as `withFullTlsCheck` writes it.
test('checks against the usual authorities under sslrootcert=system', async () => {
  await expect(openThroughTls(LOCALHOST, 'sslrootcert=system')).rejects.toThrow('self-signed certificate')
})

test.each([
  ['sslrootcert', LOCALHOST, `sslmode=require&sslrootcert=${LOCALHOST}`],
  ['no-verify', LOCALHOST, 'sslmode=no-verify'],
  ['verify-ca', OTHER_HOST, `sslmode=verify-ca&uselibpqcompat=true&sslrootcert=${OTHER_HOST}`],
])('connects with the remedy %s', async (_remedy, certificate, query) => {
  expect(await openThroughTls(certificate, query)).toHaveLength(1)
})
