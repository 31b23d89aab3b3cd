import { EventEmitter } from 'node:events'
import { expect, test, vi } from 'vitest'
import { listenTo } from './msw-events.ts'

test('listens again, once, to a server that drops its listeners when it closes', () => {
  const events = new EventEmitter()
  const server = {
    events,
    listHandlers: () => [],
    listen() {},
    close: events.removeAllListeners.bind(events),
  }
  const listener = vi.fn()
  listenTo(server, { 'request:start': listener })

  server.close()
  server.listen()
  server.listen()
  events.emit('request:start')

  expect(listener).toHaveBeenCalledOnce()
})
