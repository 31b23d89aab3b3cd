import assert from 'node:assert/strict'
import { writeFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import sharp from 'sharp'
import { atOnce } from './at-once.ts'
import { describePhoto, makePhoto, type Photo } from './photo.ts'
import { Service } from './service.ts'

const ROUNDS = 7
const IMAGES = 40
/** As many as the service decodes at once. */
const DECODES: number = Math.min(availableParallelism(), 2)
/** More, so that the next files arrive while those are decoded. */
const CLIENTS = DECODES * 3

function thumbnailOf(path: string): Promise<Buffer> {
  return sharp(path, { autoOrient: true })
    .resize(320, 320, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer()
}

async function perSecond(concurrency: number, work: () => Promise<unknown>): Promise<number> {
  return IMAGES / ((await timed(() => atOnce(concurrency, IMAGES, work))) / 1000)
}

/** What all the rest of an upload adds to making its thumbnail. */
export async function benchThroughput(folder: string): Promise<void> {
  const photo: Photo = await makePhoto(4032, 3024, 20)
  const path: string = join(folder, 'photo.jpg')
  await writeFile(path, photo.bytes)
  // With its cache, sharp would decode the one file only once.
  sharp.cache(false)

  const { alone, uploads } = await Service.run(join(folder, 'data'), async (service) => {
    const served: Buffer = await service.get(`${await service.upload(photo)}/thumbnail`)
    assert(served.equals(await thumbnailOf(path)), 'The two sides make different thumbnails')
    await perSecond(CLIENTS, () => service.upload(photo))
    return interleave(ROUNDS, {
      alone: () => perSecond(DECODES, () => thumbnailOf(path)),
      uploads: () => perSecond(CLIENTS, () => service.upload(photo)),
    })
  })

  printHeading(`Uploads of ${describePhoto(photo)}, ${DECODES} decoded at once`)
  const floor: number = printSamples('sharp alone', alone, 'images/s')
  const ours: number = printSamples(`upload-service, ${CLIENTS} clients`, uploads, 'images/s')
  printTarget('the share of the throughput of sharp alone', ours / floor, { atLeast: 0.85 })
}
