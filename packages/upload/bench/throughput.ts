import assert from 'node:assert/strict'
import { writeFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import sharp from 'sharp'
import { atOnce } from './at-once.ts'
import { describePhoto, makePhoto, type Photo, thumbnailOf } from './photo.ts'
import { Service } from './service.ts'

const ROUNDS = 9
const IMAGES = 40
/** As many as the service decodes at once. */
const DECODES: number = Math.min(availableParallelism(), 2)
/** More, so that the next files arrive while those are decoded. */
const CLIENTS = DECODES * 3

async function perSecond(concurrency: number, work: () => Promise<unknown>): Promise<number> {
  return IMAGES / ((await timed(() => atOnce(concurrency, IMAGES, work))) / 1000)
}

/** A whole upload, beside a peer that does the same work and beside the thumbnail alone. */
export async function benchThroughput(folder: string): Promise<void> {
  const photo: Photo = await makePhoto(4032, 3024, 20)
  const path: string = join(folder, 'photo.jpg')
  await writeFile(path, photo.bytes)
  // With its cache, sharp would decode the one file only once.
  sharp.cache(false)

  const { alone, ours, onDisk, inMemory } = await Service.run(join(folder, 'ours'), (service) =>
    Service.runPeer(join(folder, 'disk'), 'disk', (diskPeer) =>
      Service.runPeer(join(folder, 'memory'), 'memory', async (memoryPeer) => {
        const served: Buffer = await service.get(`${await service.upload(photo)}/thumbnail`)
        assert(served.equals(await thumbnailOf(path)), 'The sides make different thumbnails')
        const sides = {
          alone: () => perSecond(DECODES, () => thumbnailOf(path)),
          ours: () => perSecond(CLIENTS, () => service.upload(photo)),
          onDisk: () => perSecond(CLIENTS, () => diskPeer.upload(photo)),
          inMemory: () => perSecond(CLIENTS, () => memoryPeer.upload(photo)),
        }
        // One round warms every side up.
        await interleave(1, sides)
        return interleave(ROUNDS, sides)
      }),
    ),
  )

  printHeading(`Uploads of ${describePhoto(photo)}, from ${CLIENTS} clients`)
  const floor: number = printSamples(`sharp alone, ${DECODES} at once`, alone, 'images/s')
  const service: number = printSamples('upload-service', ours, 'images/s')
  const peer: number = Math.max(
    printSamples('Express, multer on disk and sharp', onDisk, 'images/s'),
    printSamples('Express, multer in memory and sharp', inMemory, 'images/s'),
  )
  printTarget('the throughput over that of the faster peer', service / peer, { atLeast: 1 })
  printTarget('the share of the throughput of sharp alone', service / floor, { atLeast: 0.85 })
}
