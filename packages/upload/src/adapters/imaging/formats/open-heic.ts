import { once } from 'node:events'
import { extname } from 'node:path'
import { Worker } from 'node:worker_threads'
import sharp, { type Sharp } from 'sharp'
import { decoderError } from '../decoder-errors.ts'
import type { HeicJob, Pixels } from './decode-heic.ts'
import { libheifCode } from './libheif-code.ts'

// TypeScript beside this file when tests run the source, JavaScript beside the bundle.
const WORKER = new URL(`heic-worker${extname(import.meta.url)}`, import.meta.url)

/**
 * Decodes HEIC, which prebuilt sharp cannot. Each file gets a new thread: WebAssembly never gives memory
 * back, and ending its thread is also the only way to interrupt it.
 */
export async function openHeic(job: HeicJob, signal: AbortSignal): Promise<Sharp> {
  const worker = new Worker(WORKER, {
    workerData: { ...job, code: libheifCode() },
    execArgv: [],
    stdout: true,
    stderr: true,
  })
  try {
    const [answer] = (await once(worker, 'message', { signal })) as [Pixels | { refusal: string }]
    if ('refusal' in answer) throw decoderError('HEIC', new Error(answer.refusal))
    const { data, width, height } = answer
    return sharp(data, { raw: { width, height, channels: job.channels }, limitInputPixels: false })
  } catch (error) {
    throw error instanceof Error && error.name === 'RuntimeError' ? decoderError('HEIC', error) : error
  } finally {
    // After an abort nobody listens for the worker's error, which would otherwise crash the process.
    await worker.on('error', () => {}).terminate()
  }
}
