import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { serveHttps } from '../../test/serve-https.ts'
import { startMain } from '../../test/start-main.ts'

/** Runs the program until each target has had its first check. */
async function run(args: string[]) {
  const { host, clock, ended } = startMain(args)
  await expect.poll(() => clock.pendingTimers > 0 || host.exitCode !== undefined).toBe(true)
  await clock.advance(0)
  return ended
}

async function fileWith(text: string) {
  const path = join(await scratchFolder(), 'targets.txt')
  await writeFile(path, text)
  return path
}

test('waits for the targets of its arguments and of every --file', async () => {
  const origin = await serveHttp((_, response) => response.end())
  const files = ['--file', await fileWith(`${origin}/b`), '--file', await fileWith(`${origin}/c`)]

  const { stdout } = await run(['wait', `${origin}/a`, ...files])

  expect(stdout).toBe(['a', 'b', 'c'].map((path) => `${origin}/${path} -- 200 OK\n`).join(''))
})

test('exits 2 on a bad line in a --file, and checks nothing', async () => {
  let requests = 0
  const origin = await serveHttp((_, response) => response.end(`${++requests}`))

  const { code, stderr } = await run(['wait', origin, '--file', await fileWith(`${origin}\nnot a url`)])

  expect({ code, stderr, requests }).toEqual({
    code: 2,
    stderr: expect.stringContaining('line 2'),
    requests: 0,
  })
})

test.each([
  ['wait --insecure', '200 OK'],
  ['wait --down', 'certificate not accepted'],
  ['watch --count 1 --insecure', '200 OK'],
  ['watch --count 1', 'certificate not accepted'],
])('"%s" says of a server with a self-signed certificate: %s', async (line, result) => {
  const port = await serveHttps((_, response) => response.end())

  expect((await run([...line.split(' '), `https://localhost:${port}`])).stdout).toContain(result)
})
