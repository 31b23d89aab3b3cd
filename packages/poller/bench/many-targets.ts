import assert from 'node:assert/strict'
import { printHeading, printSamples, printTarget, summarize } from '@testlevels/harness/benchmark'
import { firstDue } from '../src/core/job/timetable.ts'
import { CLI, measure, type Measurement, type Sample } from './measure.ts'
import type { Servers } from './servers.ts'

const INTERVAL_MS = 10_000
const ROUNDS = 12
// Until then the code is still being compiled, and the heap is still finding its size.
const WARM_UP_ROUNDS = 4

interface Figures {
  /** For each round after the warm-up. */
  microsecondsPerCheck: number[]
  lowestRssMb: number[]
  p99LatenessMs: number
  peakMb: number
}

/** 1,000 and 10,000 targets every 10 s. They run side by side, so that both meet the same machine. */
export async function manyTargets(servers: Servers): Promise<void> {
  servers.takeRequestCount()
  const [few, many] = await Promise.all([watchAll(servers.urls(1000)), watchAll(servers.urls(10_000))])
  assert.equal(servers.takeRequestCount(), 11_000 * ROUNDS)

  printHeading(`1,000 and 10,000 targets on 100 servers, every 10 s for ${ROUNDS} rounds`)
  const fewCost: number = report('1,000', few)
  printTarget('cost of a check at 10,000 over 1,000', report('10,000', many) / fewCost, { atMost: 1.3 })
}

function report(name: string, { microsecondsPerCheck, lowestRssMb, p99LatenessMs, peakMb }: Figures): number {
  const half: number = Math.floor(lowestRssMb.length / 2)
  const growth = summarize(lowestRssMb.slice(-half)).median / summarize(lowestRssMb.slice(0, half)).median
  console.log(`  ${name}, lowest memory in each round: ${lowestRssMb.map(Math.round).join(' ')} MB`)
  printTarget(`${name}, later rounds' memory over earlier`, growth, { atMost: 1.1 })
  printTarget(`${name}, peak memory in MB`, peakMb, { atMost: 300 })
  printTarget(`${name}, p99 lateness in ms`, p99LatenessMs, { atMost: 100 })
  return printSamples(`${name}, CPU per check`, microsecondsPerCheck, 'µs')
}

async function watchAll(urls: string[]): Promise<Figures> {
  const args: string[] = [
    CLI,
    'watch',
    '--file=-',
    '--json',
    `--interval=${INTERVAL_MS}ms`,
    `--count=${ROUNDS}`,
  ]
  const run: Measurement = await measure(args, urls.join('\n'))
  const starts = new Map<string, number[]>(urls.map((url) => [url, []]))
  for (const line of run.stdout.trimEnd().split('\n')) {
    const { url, time, ok } = JSON.parse(line)
    assert.ok(ok, line)
    starts.get(url)?.push(Date.parse(time))
  }

  // Each start, less its place in the timetable. The smallest of these is when the timetable began.
  const offsets: number[] = [...starts.values()]
    .flatMap((times, index) =>
      times.map((time, round) => time - round * INTERVAL_MS - firstDue(index, urls.length, INTERVAL_MS)),
    )
    .toSorted((a, b) => a - b)
  const began = Number(offsets[0])

  // Whole intervals, each of which holds one check of every target. The process ends within the last.
  const rounds: Sample[][] = Array.from({ length: ROUNDS }, (_, round) =>
    run.samples.filter(({ at }) => Math.floor((at - began + 2000) / INTERVAL_MS) === round),
  ).slice(WARM_UP_ROUNDS)
  const marks: number[] = rounds.map((samples) => Number(samples[0]?.cpuMs))

  return {
    microsecondsPerCheck: marks
      .slice(1)
      .map((cpuMs, round) => (1000 * (cpuMs - Number(marks[round]))) / urls.length),
    lowestRssMb: rounds.map((samples) => Math.min(...samples.map(({ rssMb }) => rssMb))),
    p99LatenessMs: Number(offsets[Math.floor(offsets.length * 0.99)]) - began,
    peakMb: run.peakMb,
  }
}
