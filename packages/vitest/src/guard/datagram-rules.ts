import type { Socket } from 'node:dgram'
import { listening, sendingDatagram } from './network-effects.ts'
import type { Rule } from './intercept.ts'

export function datagramRules(): Rule[] {
  const owner: object = process.getBuiltinModule('node:dgram').Socket.prototype
  return [
    { owner, methods: ['bind'], effect: listening },
    { owner, methods: ['connect'], effect: sendingDatagram },
    { owner, methods: ['send'], effect: (args, socket) => sendingDatagram(peerOf(socket) ?? args.slice(1)) },
  ]
}

function peerOf(socket: unknown): unknown[] | undefined {
  try {
    const { port, address } = (socket as Socket).remoteAddress()
    return [port, address]
  } catch {
    // It is not connected.
    return undefined
  }
}
