import { createServer } from 'node:net'
import { join } from 'node:path'
import { writeFileSync } from 'node:fs'
import { CLOSED_PORT, listen } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { freePort, isListening } from './ports.ts'

test('finds another port when the preferred one is taken', async () => {
  const taken = await listen(createServer())

  expect(await freePort(taken)).toSatisfy((port) => port > 0 && port !== taken)
})

test('tells an open port from a closed one', async () => {
  const ports = [await listen(createServer()), CLOSED_PORT]

  expect(await Promise.all(ports.map((port) => isListening({ host: '127.0.0.1', port })))).toEqual([
    true,
    false,
  ])
})

test.each([
  ['missing', false],
  ['file', false],
  // The error is ENOTDIR, which says nothing of a listener.
  ['file/socket', true],
])('whether somebody may listen at the path "%s" is %s', async (name, expected) => {
  const folder = await scratchFolder()
  writeFileSync(join(folder, 'file'), '')

  expect(await isListening({ path: join(folder, name) })).toBe(expected)
})
