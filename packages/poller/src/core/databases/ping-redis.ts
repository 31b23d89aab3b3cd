import { percentDecode } from '@testlevels/runtime'
import type { Connection } from './connection.ts'
import type { ServerState } from '../job/server-poller.ts'

const MAX_REPLY_BYTES = 4096

// The server's own words are never printed: an error can quote the command, and with it the password.
const REASONS: readonly [reply: RegExp, reason: string][] = [
  [/^-LOADING/, 'still loading its data (LOADING)'],
  [/^-BUSY/, 'busy with a script (BUSY)'],
  [/^-MASTERDOWN/, 'this replica has lost its primary (MASTERDOWN)'],
  [/^-MISCONF/, 'cannot save to its disk (MISCONF)'],
  [/^-DENIED/, 'in protected mode (DENIED)'],
  [/^-NOAUTH/, 'needs a password, as in redis://:password@host (NOAUTH)'],
  [/^-NOPERM/, 'this user may not send PING (NOPERM)'],
  [/^-WRONGPASS|^-ERR invalid password/, 'wrong user or password (WRONGPASS)'],
  [/^-ERR max number of clients/, 'has too many clients'],
]

/** A server is up when it answers PING with PONG. The password in the URL is sent only if the server asks for one. */
export async function pingRedis(connection: Connection, { username, password }: URL): Promise<ServerState> {
  let reply: string = await ask(connection, ['PING'])
  // A server that wants a password says so even while it loads, so only a PING after the login tells.
  if (/^-(?:NOAUTH|NOPERM)/.test(reply) && (username || password)) {
    reply = await ask(connection, ['AUTH', ...[username, password].filter(Boolean)])
    if (reply === '+OK') reply = await ask(connection, ['PING'])
  }
  if (reply === '+PONG') return { ok: true, status: null, description: 'PONG' }
  const [, description = 'did not answer PING with PONG'] = REASONS.find(([start]) => start.test(reply)) ?? []
  return { ok: false, status: null, description }
}

/** Sends a command, whose words are percent-encoded as in a URL, and reads the one line of its reply. */
async function ask(connection: Connection, words: string[]): Promise<string> {
  const encoded: string[] = words
    .map(percentDecode)
    .map((bytes) => `$${bytes.length}\r\n${bytes.toString('latin1')}\r\n`)
  connection.write(Buffer.from(`*${words.length}\r\n${encoded.join('')}`, 'latin1'))

  let reply = ''
  while (!reply.includes('\r\n')) {
    reply += (await connection.read()).toString('latin1')
    if (!/^[+-]/.test(reply) || reply.length > MAX_REPLY_BYTES)
      throw new Error('the answer is not from Redis')
  }
  return reply.slice(0, reply.indexOf('\r\n'))
}
