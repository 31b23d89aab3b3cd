import type { Connection } from '../src/core/databases/connection.ts'

/** A connection on which these chunks arrive, and which then closes. Each character stands for one byte. */
export function scriptedConnection(...chunks: string[]): Connection & { sent: string[] } {
  const sent: string[] = []
  return {
    sent,
    startTls(): Connection {
      sent.push('(TLS)')
      return this
    },
    write: (bytes) => sent.push(Buffer.from(bytes).toString('latin1')),
    async read(): Promise<Buffer> {
      const chunk: string | undefined = chunks.shift()
      if (chunk === undefined) throw new Error('closed')
      return Buffer.from(chunk, 'latin1')
    },
  }
}
