import type { Socket } from 'node:dgram'
import { listening, sendingDatagram } from '../core/network-acts.ts'
import type { Rule } from './intercept.ts'

export function datagramRules(): Rule[] {
  const owner: object = process.getBuiltinModule('node:dgram').Socket.prototype
  return [
    { owner, methods: ['bind'], act: listening },
    { owner, methods: ['connect'], act: sendingDatagram },
    { owner, methods: ['send'], act: (args, socket) => sendingDatagram(peerOf(socket) ?? args.slice(1)) },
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
