import assert from 'node:assert/strict'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget } from '@testlevels/harness/benchmark'
import { CLI, measure, type Measurement } from './measure.ts'
import type { Servers } from './servers.ts'

const PLAIN_LOOP: string = join(import.meta.dirname, 'plain-loop.js')
const TARGETS = 100
const WARM_UP_CHECKS = 50
const MEASURED_CHECKS = 150
const INTERVAL_MS = 25

type Args = (count: number) => string[]

/** The CPU time of a check. A shorter run is subtracted from a longer, to take out start-up and compiling. */
export async function cpuPerCheck(servers: Servers): Promise<void> {
  const urls: string[] = servers.urls(TARGETS)

  const cpuMs = async (args: Args, count: number): Promise<number> => {
    servers.takeRequestCount()
    const run: Measurement = await measure([...args(count), ...urls])
    assert.equal(servers.takeRequestCount(), TARGETS * count)
    assert.equal(run.stdout.match(/ -- 200 OK$/gm)?.length, TARGETS * count)
    return run.cpuMs
  }
  const microseconds = (args: Args) => async (): Promise<number> => {
    const extraMs =
      (await cpuMs(args, WARM_UP_CHECKS + MEASURED_CHECKS)) - (await cpuMs(args, WARM_UP_CHECKS))
    return (1000 * extraMs) / (TARGETS * MEASURED_CHECKS)
  }

  const { poller, fetchLoop, httpLoop } = await interleave(3, {
    poller: microseconds((count) => [CLI, 'watch', `--count=${count}`, `--interval=${INTERVAL_MS}ms`]),
    fetchLoop: microseconds((count) => [PLAIN_LOOP, 'fetch', String(count), String(INTERVAL_MS)]),
    httpLoop: microseconds((count) => [PLAIN_LOOP, 'http', String(count), String(INTERVAL_MS)]),
  })

  printHeading(`CPU per check, over ${TARGETS * MEASURED_CHECKS} checks of ${TARGETS} servers`)
  printSamples('fetch loop with a timeout', fetchLoop, 'µs')
  const ratio =
    printSamples('poller watch', poller, 'µs') / printSamples('bare node:http loop', httpLoop, 'µs')
  printTarget('CPU over the bare loop', ratio, { atMost: 1.5 })
}
