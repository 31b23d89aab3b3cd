import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import {
  DeleteObjectCommand,
  GetObjectCommand,
  type GetObjectCommandOutput,
  HeadBucketCommand,
  PutObjectCommand,
  S3Client,
  type S3ClientConfig,
} from '@aws-sdk/client-s3'
import { type Clock, systemClock, type TimeLimit, withTimeout } from '@testlevels/runtime'
import { UnavailableError } from '../../core/errors.ts'
import type { Content, FileStore, StoredFile } from '../../core/file-store.ts'
import { md5Of, readToFindSize } from './s3-bodies.ts'
import { describeError, ignoreMissing, isDenied, statusOf } from './s3-errors.ts'
import { withRetries } from './s3-retry.ts'

export interface S3Options {
  bucket: string
  /** Put before every key. */
  prefix: string
  /** For any server but Amazon's. */
  endpoint: string | undefined
  region: string
  /** By default, the SDK looks for keys in its usual places. */
  credentials?: S3ClientConfig['credentials']
  /** How long a call may take, with its retries. A put gets a second more for each megabyte. */
  timeoutMs?: number
  clock?: Clock
}

// No file ever has this key. It is in a folder that we use, which a narrow policy must allow.
const PROBE_KEY = 'originals/readiness-check'
const PROBE_EVERY_MS = 60_000

/** Keeps files in an S3 bucket. */
export class S3Store implements FileStore {
  readonly #client: S3Client
  readonly #location: Pick<S3Options, 'bucket' | 'region'>
  readonly #prefix: string
  readonly #timeoutMs: number
  readonly #clock: Clock
  #nextProbeAt: number = Number.NEGATIVE_INFINITY

  constructor({
    bucket,
    prefix,
    endpoint,
    region,
    credentials,
    timeoutMs = 10_000,
    clock = systemClock,
  }: S3Options) {
    this.#location = { bucket, region }
    this.#prefix = prefix
    this.#timeoutMs = timeoutMs
    this.#clock = clock
    this.#client = new S3Client({
      endpoint,
      region,
      credentials,
      // Without this, the SDK writes plain text into the JSON log. Its errors are still thrown, and we log
      // those.
      logger: { debug() {}, info() {}, warn() {}, error() {} },
      maxAttempts: 1,
      forcePathStyle: endpoint !== undefined,
      // The SDK's default, a checksum after the body, is refused by servers such as Ceph's.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      // Each download holds a socket, and with the default of 50 slow readers would starve the uploads.
      requestHandler: { httpAgent: { maxSockets: 1000 }, httpsAgent: { maxSockets: 1000 } },
    })
  }

  async put(key: string, content: Content): Promise<void> {
    const bytes: number = content instanceof Uint8Array ? content.byteLength : content.bytes
    const readFailure = new AbortController()
    let ContentMD5: string | undefined
    const send = async (abortSignal: AbortSignal): Promise<void> => {
      ContentMD5 ??= await md5Of(content)
      const Body: Uint8Array | Readable = content instanceof Uint8Array ? content : content.read()
      const stream: Readable | undefined = Body instanceof Uint8Array ? undefined : Body
      // The SDK does not listen for errors of the body, and does not close the body when a request fails.
      stream?.on('error', (error) => readFailure.abort(error))
      const command = new PutObjectCommand({ ...this.#object(key), Body, ContentLength: bytes, ContentMD5 })
      await this.#client.send(command, { abortSignal }).finally(() => stream?.destroy())
    }
    await this.#call(send, Math.ceil(bytes / 1000), readFailure.signal)
  }

  get(key: string, expectedBytes?: number): Promise<StoredFile | undefined> {
    return this.#call(async (abortSignal) => {
      const answer: GetObjectCommandOutput | undefined = await this.#get(key, abortSignal)
      if (!answer) return undefined
      const stream = answer.Body as IncomingMessage
      // This limit is generous, because a slow client also leaves this connection idle.
      stream.setTimeout(this.#timeoutMs * 12, () => stream.destroy(new Error('S3 stopped sending')))
      const bytes: number | undefined = answer.ContentLength ?? expectedBytes
      return bytes === undefined ? readToFindSize(stream) : { bytes, stream }
    })
  }

  async delete(key: string): Promise<void> {
    await this.#call((abortSignal) => this.#delete(key, abortSignal))
  }

  /** Rejects unless the bucket exists and the keys are accepted. */
  async check(): Promise<void> {
    await this.#call(async (abortSignal) => {
      try {
        await this.#client.send(new HeadBucketCommand({ Bucket: this.#location.bucket }), { abortSignal })
      } catch (error) {
        if (statusOf(error) !== 403) throw error
        await this.#checkObjectRights(abortSignal)
      }
    })
  }

  close(): void {
    this.#client.destroy()
  }

  /**
   * Without the right to list, reading a missing file is denied just as if the keys had no rights at all.
   * Deleting it tells the two apart. That is done seldom, because a versioned bucket records every delete.
   */
  async #checkObjectRights(abortSignal: AbortSignal): Promise<void> {
    try {
      const answer: GetObjectCommandOutput | undefined = await this.#get(PROBE_KEY, abortSignal)
      await answer?.Body?.transformToByteArray()
    } catch (error) {
      if (statusOf(error) !== 403) throw error
      if (isDenied(error) && this.#clock.now() < this.#nextProbeAt) return
      await this.#delete(PROBE_KEY, abortSignal)
      this.#nextProbeAt = this.#clock.now() + PROBE_EVERY_MS
    }
  }

  #get(key: string, abortSignal: AbortSignal): Promise<GetObjectCommandOutput | undefined> {
    return this.#client.send(new GetObjectCommand(this.#object(key)), { abortSignal }).catch(ignoreMissing)
  }

  #delete(key: string, abortSignal: AbortSignal): Promise<unknown> {
    return this.#client.send(new DeleteObjectCommand(this.#object(key)), { abortSignal }).catch(ignoreMissing)
  }

  #object(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.#location.bucket, Key: this.#prefix + key }
  }

  async #call<Result>(
    send: (signal: AbortSignal) => Promise<Result>,
    extraMs = 0,
    signal?: AbortSignal,
  ): Promise<Result> {
    const limit: TimeLimit = { clock: this.#clock, timeoutMs: this.#timeoutMs + extraMs, signal }
    try {
      return await withTimeout(limit, (stop) => withRetries(this.#clock, stop, () => send(stop)))
    } catch (error) {
      const cause: unknown = describeError(error, this.#location)
      throw new UnavailableError('The file store (S3) cannot be used right now.', { cause })
    }
  }
}
