import { percentDecode } from '@testlevels/runtime'
import type { Connection } from './connection.ts'
import type { ServerState } from '../job/server-poller.ts'

const PROTOCOL_3_0 = 0x30000
const CANNOT_CONNECT_NOW = '57P03'
// A message from the server is a letter for its type, then its length in four bytes, then its body.
const HEADER_BYTES = 5
const MAX_MESSAGE_BYTES = 30_000
const ASK_FOR_TLS = '\0\0\0\x08\x04\xd2\x16\x2f'
const TERMINATE = 'X\0\0\0\x04'

const READY: ServerState = { ok: true, status: null, description: 'ready' }

/**
 * Judges a server as `pg_isready` does. It starts a login and never sends a password. Any answer shows that the
 * server is up, even "no such user", except the error that it gives while it starts, stops or recovers.
 */
export async function pingPostgres(plain: Connection, url: URL): Promise<ServerState> {
  // A pooler that demands TLS turns a plain login away by itself, which says nothing of the server behind it.
  plain.write(Buffer.from(ASK_FOR_TLS, 'latin1'))
  const reply: Buffer = await plain.read()
  const connection: Connection = String(reply) === 'S' ? plain.startTls() : plain
  // Anything but a yes (S) or a no (N) is the start of a message.
  const isYesOrNo: boolean = /^[SN]$/.test(String(reply))
  if (isYesOrNo) connection.write(startupMessage(url))
  const { type, body } = await readMessage(connection, isYesOrNo ? await connection.read() : reply)

  if (type === 'R') {
    // Zero means logged in, with no password needed. A session that just hangs up can leave a line in the log.
    if (body.readUInt32BE() === 0) connection.write(Buffer.from(TERMINATE))
    return READY
  }
  const fields: string[] = body.toString().split('\0')
  const field = (letter: string): string | undefined => fields.find((text) => text[0] === letter)?.slice(1)
  const code: string | undefined = field('C')
  if (code?.length !== 5) throw notPostgres()
  if (code !== CANNOT_CONNECT_NOW) return READY
  return { ok: false, status: null, description: `${field('M') ?? 'rejecting connections'} (${code})` }
}

function startupMessage({ username, pathname }: URL): Buffer {
  const user: string = username || 'postgres'
  const database: string = pathname.slice(1) || user
  const parameters: Buffer = percentDecode(`user\0${user}\0database\0${database}\0\0`)
  const header = Buffer.alloc(8)
  header.writeUInt32BE(header.length + parameters.length)
  header.writeUInt32BE(PROTOCOL_3_0, 4)
  return Buffer.concat([header, parameters])
}

/** Reads the first message, which is a request to authenticate (R) or an error (E). */
async function readMessage(connection: Connection, start: Buffer): Promise<{ type: string; body: Buffer }> {
  for (let received: Buffer = start; ; received = Buffer.concat([received, await connection.read()])) {
    const type: string = received.toString('latin1', 0, 1)
    if (type !== 'R' && type !== 'E') throw notPostgres()
    if (received.length < HEADER_BYTES) continue
    const length: number = received.readUInt32BE(1)
    if (length < 8 || length > MAX_MESSAGE_BYTES) throw notPostgres()
    if (received.length > length) return { type, body: received.subarray(HEADER_BYTES, length + 1) }
  }
}

function notPostgres(): Error {
  return new Error('the answer is not from Postgres')
}
