import type { Duplex } from 'node:stream'
import { HeaderRepairer } from '../core/http/repair-headers.ts'

/** Wraps `socket` for one request, and repairs the headers of the answer before Node's parser sees them. */
export function repairingSocket(socket: Duplex): Duplex {
  const repairer = new HeaderRepairer()
  const repairing: Duplex = new (process.getBuiltinModule('node:stream').Duplex)({
    read: () => socket.resume(),
    write: (chunk, _encoding, done) => socket.write(chunk, done),
    destroy(error, done): void {
      socket.destroy()
      done(error)
    },
  })
  socket.on('data', (chunk: Buffer) => repairing.push(repairer.add(chunk)) || socket.pause())
  socket.on('end', () => repairing.push(null))
  socket.on('error', (error) => repairing.destroy(error))
  return repairing
}
