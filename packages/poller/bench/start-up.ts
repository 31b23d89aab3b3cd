import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget } from '@testlevels/harness/benchmark'
import { CLI, measure, type Measurement } from './measure.ts'
import type { Servers } from './servers.ts'

const WAIT_ON: string = createRequire(import.meta.url).resolve('wait-on/bin/wait-on')

/** `poller wait` and wait-on as whole processes, each sending GET to a server that is up. */
export async function startUp(servers: Servers): Promise<void> {
  const url = String(servers.urls(1)[0])
  const asking = (args: string[]) => async (): Promise<Measurement> => {
    servers.takeRequestCount()
    const measurement: Measurement = await measure(args)
    assert.ok(servers.takeRequestCount() >= 1, 'it must have asked the server')
    return measurement
  }
  const runs: Record<string, Measurement[]> = await interleave(15, {
    'poller wait': asking([CLI, 'wait', url]),
    'wait-on': asking([WAIT_ON, url.replace('http:', 'http-get:')]),
    'one bare request': asking([join(import.meta.dirname, 'one-request.js'), url]),
    'node -e 0': () => measure(['-e', '0']),
  })

  /** Prints each side, and returns the poller's median as a share of wait-on's. */
  const compare = (what: string, key: 'wallMs' | 'cpuMs' | 'peakMb', unit: string): number => {
    const [poller = NaN, waitOn = NaN] = Object.entries(runs).map(([side, measurements]) =>
      printSamples(
        `${what}, ${side}`,
        measurements.map((measurement) => measurement[key]),
        unit,
      ),
    )
    return poller / waitOn
  }
  printHeading('Waiting for a server that is up')
  compare('CPU', 'cpuMs', 'ms')
  printTarget('speed over wait-on', 1 / compare('time', 'wallMs', 'ms'), { atLeast: 4 })
  printTarget("share of wait-on's memory", compare('peak memory', 'peakMb', 'MB'), { atMost: 2 / 3 })
}
