import { strictEqual } from 'node:assert'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type Server } from 'node:http'
import { stripTypeScriptTypes } from 'node:module'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { Program } from '@testlevels/harness/program'

const IP = '203.0.113.7'
const CLI: string = join(import.meta.dirname, '../dist/cli.js')
// As JavaScript, so that the peer does not pay for loading TypeScript at each start.
const PEER: string = stripTypeScriptTypes(await readFile(join(import.meta.dirname, 'ask-in-turn.ts'), 'utf8'))

let requests = 0
const server: Server = createServer(({ url }, response) => {
  requests++
  if (url !== '/hangs') response.end(IP)
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

interface Sample {
  ms: number
  requests: number
}

async function measure(args: string[]): Promise<Sample> {
  requests = 0
  const ms: number = await timed(async () => strictEqual((await new Program(args).exited).stdout, `${IP}\n`))
  return { ms, requests }
}

/** Runs both sides as whole processes, and returns the median of each and the most requests that ipgetter sent. */
async function compare(
  title: string,
  first: string,
): Promise<{ ours: number; peer: number; requests: number }> {
  const urls: string[] = [first, '/second', '/third'].map((path) => origin + path)
  const { ours, peer } = await interleave(9, {
    ours: () => measure([CLI, ...urls.flatMap((url) => ['--provider', url])]),
    peer: () => measure(['--input-type=module', '--eval', PEER, 'ask-in-turn', ...urls]),
  })
  const times = (samples: Sample[]): number[] => samples.map(({ ms }) => ms)
  printHeading(title)
  return {
    ours: printSamples('ipgetter', times(ours), 'ms'),
    peer: printSamples('asking in turn, 2 s each', times(peer), 'ms'),
    requests: Math.max(...ours.map((sample) => sample.requests)),
  }
}

const { ours, peer } = await compare('The first of three providers hangs', '/hangs')
printTarget('the speed-up', peer / ours, { atLeast: 5 })

const { requests: most } = await compare('The first of three providers is healthy', '/first')
printTarget('the most requests in one run', most, { atMost: 1 })

server.close()
