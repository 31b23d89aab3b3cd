import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadBucketCommand,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
  type S3ClientConfig,
} from '@aws-sdk/client-s3'
import { type Clock, systemClock, withTimeout } from '@testlevels/clock'
import { UnavailableError } from '../core/errors.ts'
import type { Content, FileStore, StoredFile } from '../core/file-store.ts'

export interface S3Options {
  bucket: string
  /** Put before every key. */
  prefix: string
  /** For any server but Amazon's. */
  endpoint: string | undefined
  region: string
  /** By default, the SDK looks for keys in its usual places. */
  credentials?: S3ClientConfig['credentials']
  /** How long an answer may take. A put gets a second more for each megabyte. */
  timeoutMs?: number
  clock?: Clock
}

/** Keeps files in an S3 bucket. */
export class S3Store implements FileStore {
  readonly #client: S3Client
  readonly #bucket: string
  readonly #prefix: string
  readonly #timeoutMs: number
  readonly #clock: Clock

  constructor({
    bucket,
    prefix,
    endpoint,
    region,
    credentials,
    timeoutMs = 10_000,
    clock = systemClock,
  }: S3Options) {
    this.#bucket = bucket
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
    const send = async (abortSignal: AbortSignal): Promise<void> => {
      const Body: Uint8Array | Readable = content instanceof Uint8Array ? content : content.read()
      const stream: Readable | undefined = Body instanceof Uint8Array ? undefined : Body
      // The SDK does not listen for errors of the body, and does not close the body when a request fails.
      stream?.on('error', (error) => readFailure.abort(error))
      const command = new PutObjectCommand({ ...this.#object(key), Body, ContentLength: bytes })
      await this.#client.send(command, { abortSignal }).finally(() => stream?.destroy())
    }
    await this.#call(send, Math.ceil(bytes / 1000), readFailure.signal)
  }

  get(key: string): Promise<StoredFile | undefined> {
    return this.#call(async (abortSignal) => {
      try {
        const command = new GetObjectCommand(this.#object(key))
        const { Body, ContentLength } = await this.#client.send(command, { abortSignal })
        const stream = Body as IncomingMessage
        // This limit is generous, because a slow client also leaves this connection idle.
        stream.setTimeout(this.#timeoutMs * 12, () => stream.destroy(new Error('S3 stopped sending')))
        return { bytes: Number(ContentLength), stream }
      } catch (error) {
        if (error instanceof NoSuchKey) return undefined
        throw error
      }
    })
  }

  async delete(key: string): Promise<void> {
    const command = new DeleteObjectCommand(this.#object(key))
    await this.#call((abortSignal) => this.#client.send(command, { abortSignal }))
  }

  /** Rejects unless the bucket exists and the keys are accepted. */
  async check(): Promise<void> {
    const command = new HeadBucketCommand({ Bucket: this.#bucket })
    await this.#call((abortSignal) => this.#client.send(command, { abortSignal }))
  }

  close(): void {
    this.#client.destroy()
  }

  #object(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.#bucket, Key: this.#prefix + key }
  }

  async #call<Result>(
    send: (signal: AbortSignal) => Promise<Result>,
    extraMs = 0,
    signal?: AbortSignal,
  ): Promise<Result> {
    try {
      return await withTimeout({ clock: this.#clock, timeoutMs: this.#timeoutMs + extraMs, signal }, send)
    } catch (cause) {
      throw new UnavailableError('The file store (S3) cannot be used right now.', { cause })
    }
  }
}
