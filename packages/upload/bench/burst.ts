import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { atOnce } from './at-once.ts'
import { describePhoto, makePhoto, type Photo } from './photo.ts'
import { Service } from './service.ts'

const ROUNDS = 3
const PROBE_EVERY_MS = 20

interface Sample {
  peakMb: number
  healthMs: number[]
}

/** Each burst gets a new process, for a process seldom gives memory back. */
async function burst(dataDir: string, photo: Photo, uploads: number): Promise<Sample> {
  const healthMs: number[] = []
  const peakMb: number = await Service.peakMemory(dataDir, async (service) => {
    const probe = (): Promise<unknown> => service.get('/healthz')
    await probe()
    let ended = false
    const keepProbing = async (): Promise<void> => {
      for (; !ended; await sleep(PROBE_EVERY_MS)) healthMs.push(await timed(probe))
    }
    const uploading: Promise<void> = atOnce(uploads, uploads, () => service.upload(photo))
    await Promise.all([uploading.finally(() => (ended = true)), keepProbing()])
  })
  await rm(dataDir, { recursive: true })
  return { peakMb, healthMs }
}

function print(label: string, samples: Sample[]): number {
  printSamples(
    `${label}, /healthz`,
    samples.flatMap(({ healthMs }) => healthMs),
    'ms',
  )
  return printSamples(
    `${label}, peak memory`,
    samples.map(({ peakMb }) => peakMb),
    'MB',
  )
}

/** Whether memory follows the number of uploads, and whether the service still answers meanwhile. */
export async function benchBurst(folder: string): Promise<void> {
  const photo: Photo = await makePhoto(7000, 4640, 100)
  const { few, many } = await interleave(ROUNDS, {
    few: () => burst(join(folder, 'data'), photo, 5),
    many: () => burst(join(folder, 'data'), photo, 50),
  })

  printHeading(`Bursts of ${describePhoto(photo)}`)
  const fewMb: number = print('5 at once', few)
  const manyMb: number = print('50 at once', many)
  printTarget('the peak memory of 50 over that of 5', manyMb / fewMb, { atMost: 1.5 })
  printTarget('the peak memory of 50, in MB,', manyMb, { atMost: 600 })
  printTarget(
    'the slowest /healthz among 50, in ms,',
    Math.max(...many.flatMap(({ healthMs }) => healthMs)),
    { atMost: 1000 },
  )
}
