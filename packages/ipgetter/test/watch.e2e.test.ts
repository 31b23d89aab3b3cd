import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { ipgetter } from './ipgetter-program.ts'

const OLD = '198.51.100.1'
const NEW = '203.0.113.7'

/** A provider that gives these addresses in turn, and then repeats the last. */
function answering(...addresses: string[]) {
  return serveHttp((_request, response) =>
    response.end(addresses.length > 1 ? addresses.shift() : addresses[0]),
  )
}

test('keeps a file current as the address changes', async () => {
  const file = join(await scratchFolder(), 'ip.txt')
  const program = ipgetter([await answering(OLD, NEW)], [file, '--watch', '5ms'])

  await program.waitFor(/holds 203.0.113.7/, 'stderr')

  expect(await readFile(file, 'utf8')).toBe(NEW)
})

test('ends a running --on-change command when it is stopped, and exits 0', async () => {
  const command = 'sleep 600 & echo hanging; wait'
  const program = ipgetter([await answering(NEW)], ['--watch', '5m', '--on-change', command])
  await program.waitFor(/hanging/, 'stderr')

  // `sleep` shares the program's stderr, so this resolves only once it has ended too.
  const exit = await program.stop()

  expect(exit).toMatchObject({ code: 0, stderr: 'hanging\n' })
})
