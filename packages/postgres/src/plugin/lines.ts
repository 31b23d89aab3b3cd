import type { Socket } from 'node:net'
import { createInterface, type Interface } from 'node:readline'

/** The lines that arrive, until the socket closes for any reason. */
export function linesOf(socket: Socket): AsyncIterableIterator<string> {
  const lines: Interface = createInterface(socket).on('error', () => {})
  socket.on('error', () => {}).on('close', () => lines.close())
  return lines[Symbol.asyncIterator]()
}
