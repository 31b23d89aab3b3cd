import { once } from 'node:events'
import { type IncomingMessage, request } from 'node:http'
import { json } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { ownApi } from '../../test/fakes/fake-api.ts'
import { filePart, FORM_END, FORM_HEADERS } from '../../test/fakes/multipart.ts'
import { NOTHING_STORED } from '../../test/fakes/fake-service.ts'
import { gate, pauseBefore } from '../../test/fakes/faults.ts'

// What only a real connection can show: answers that come before the body has, and clients that go away.
async function setup() {
  const api = await ownApi({ maxBytes: 1000 })
  const origin = await api.app.listen({ host: '127.0.0.1', port: 0 })
  function startUpload(start: string, headers = {}) {
    const client = request(`${origin}/images`, {
      method: 'POST',
      headers: { ...FORM_HEADERS, ...headers },
      agent: false,
    })
    onTestFinished(() => void client.destroy())
    client.on('error', () => {}).write(start)
    const answer = async () => json(((await once(client, 'response')) as [IncomingMessage])[0])
    return { client, answer }
  }
  const connections = () =>
    new Promise((resolve) => api.app.server.getConnections((_error, count) => resolve(count)))
  return { ...api, origin, startUpload, connections }
}

test.each([
  ['a bad token', filePart(), { authorization: 'Bearer bad-token' }, 401],
  ['a declared length far over the limit', filePart(), { 'content-length': 2_000_000 }, 413],
  ['a file that has passed the limit', filePart('x'.repeat(1100)), {}, 413],
])('refuses %s while the client is still sending', async (_fault, start, headers, status) => {
  const { startUpload, storedCounts } = await setup()

  expect(await startUpload(start, headers).answer()).toMatchObject({ status })

  expect(await storedCounts()).toEqual(NOTHING_STORED)
})

test('delivers a 413 to a client that sends megabytes before it reads the answer', async () => {
  const { origin } = await setup()
  const body = new Blob([filePart('x'.repeat(8_000_000)), FORM_END]).stream()

  const response = await fetch(`${origin}/images`, {
    method: 'POST',
    headers: FORM_HEADERS,
    body,
    duplex: 'half',
  })

  expect(await response.json()).toMatchObject({ status: 413 })
})

test('leaves nothing when the client disconnects half way', async () => {
  const { startUpload, service, storedCounts } = await setup()
  const { client } = startUpload(filePart('the first half'))
  await expect.poll(storedCounts).toEqual({ ...NOTHING_STORED, temporary: 1 })

  client.destroy()
  await service.idle()

  expect(await storedCounts()).toEqual(NOTHING_STORED)
})

test('leaves nothing when the client disconnects while the image is decoded', async () => {
  const { startUpload, service, thumbnailer, storedCounts } = await setup()
  const decoding = gate()
  const processImage = thumbnailer.processImage.bind(thumbnailer)
  thumbnailer.processImage = (path, signal) => {
    signal.addEventListener('abort', decoding.open)
    return decoding.pass().then(() => processImage(path, signal))
  }
  const { client } = startUpload(filePart())
  client.end(FORM_END)
  await decoding.reached

  client.destroy()
  await service.idle()

  expect(await storedCounts()).toEqual(NOTHING_STORED)
})

test('does not wait for a client that disconnected while its token was checked', async () => {
  const { startUpload, authenticator, connections, service, storedCounts } = await setup()
  const checking = pauseBefore(authenticator, 'identify')
  const { client } = startUpload(filePart())
  await checking.reached
  client.destroy()
  await expect.poll(connections).toBe(0)

  checking.open()
  await new Promise(setImmediate)
  await service.idle()

  expect(await storedCounts()).toEqual(NOTHING_STORED)
})

test('keeps an idle connection open while the client waits for the thumbnail', async () => {
  const { app, startUpload, thumbnailer } = await setup()
  const connected = once(app.server, 'connection')
  const processImage = thumbnailer.processImage.bind(thumbnailer)
  thumbnailer.processImage = async (path, signal) => {
    const [socket] = await connected
    await once(socket.setTimeout(1), 'timeout')
    return processImage(path, signal)
  }
  const { client, answer } = startUpload(filePart())

  client.end(FORM_END)

  expect(await answer()).toMatchObject({ name: 'photo.png' })
})

test('hangs up on a client that falls silent half way, and keeps nothing', async () => {
  const { app, startUpload, service, storedCounts } = await setup()
  const connected = once(app.server, 'connection')
  startUpload(filePart('the first half'))
  const [socket] = await connected
  await expect.poll(storedCounts).toMatchObject({ temporary: 1 })

  await once(socket.setTimeout(1), 'timeout')

  expect(socket.destroyed).toBe(true)
  await service.idle()
  expect(await storedCounts()).toEqual(NOTHING_STORED)
})
