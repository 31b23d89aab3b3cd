import type { Duplex } from 'node:stream'
import { HeaderMender } from '../core/header-mender.ts'

/** Stands in for `socket` for one request, and mends the headers of the answer before Node's parser sees them. */
export function mendingSocket(socket: Duplex): Duplex {
  const mender = new HeaderMender()
  const mending: Duplex = new (process.getBuiltinModule('node:stream').Duplex)({
    read: () => socket.resume(),
    write: (chunk, _encoding, done) => socket.write(chunk, done),
    destroy(error, done): void {
      socket.destroy()
      done(error)
    },
  })
  socket.on('data', (chunk: Buffer) => mending.push(mender.add(chunk)) || socket.pause())
  socket.on('end', () => mending.push(null))
  socket.on('error', (error) => mending.destroy(error))
  return mending
}
