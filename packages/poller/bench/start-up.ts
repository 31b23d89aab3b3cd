import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget } from '@testlevels/harness/benchmark'
import { CLI, measure, type Measurement } from './measure.ts'
import type { Servers } from './servers.ts'

const WAIT_ON: string = createRequire(import.meta.url).resolve('wait-on/bin/wait-on')

/** `poller wait`, wait-on and a bare script as whole processes, each sending GET to a server that is up. */
export async function startUp(servers: Servers): Promise<void> {
  const url = String(servers.urls(1)[0])
  const asking = (args: string[]) => async (): Promise<Measurement> => {
    servers.takeRequestCount()
    const measurement: Measurement = await measure(args)
    assert.ok(servers.takeRequestCount() >= 1, 'it must have asked the server')
    return measurement
  }
  const runs: Record<string, Measurement[]> = await interleave(40, {
    'poller wait': asking([CLI, 'wait', url]),
    'wait-on': asking([WAIT_ON, url.replace('http:', 'http-get:')]),
    'one bare request': asking([join(import.meta.dirname, 'one-request.js'), url]),
    'node -e 0': () => measure(['-e', '0']),
  })

  /** Prints each side, and returns the medians in the order of the sides. */
  const medians = (what: string, key: 'wallMs' | 'cpuMs' | 'peakMb', unit: string): number[] =>
    Object.entries(runs).map(([side, measurements]) =>
      printSamples(
        `${what}, ${side}`,
        measurements.map((measurement) => measurement[key]),
        unit,
      ),
    )
  printHeading('Waiting for a server that is up')
  medians('CPU', 'cpuMs', 'ms')
  const [pollerMs = NaN, , bareMs = NaN] = medians('time', 'wallMs', 'ms')
  printTarget('time over one bare request', pollerMs / bareMs, { atMost: 1.2 })
  const [pollerMb = NaN, waitOnMb = NaN] = medians('peak memory', 'peakMb', 'MB')
  printTarget("share of wait-on's memory", pollerMb / waitOnMb, { atMost: 2 / 3 })
}
