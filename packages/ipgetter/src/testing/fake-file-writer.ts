import { MemoryFileWriter } from '../adapters/memory-file-writer.ts'

/**
 * A `FileWriter` in memory that records its writes. It passes the same suite as the real disk.
 *
 * @example
 * const writer = new FakeFileWriter({ 'ip.txt': '198.51.100.1' })
 * await saveIP('ip.txt', { getter: new FakeIPGetter('203.0.113.7'), writer })
 * writer.writes // [{ path: 'ip.txt', text: '203.0.113.7' }]
 */
export class FakeFileWriter extends MemoryFileWriter {
  /** The writes that succeeded, in order. */
  readonly writes: { path: string; text: string }[] = []
  /** While this is set, every write rejects with it and changes nothing. */
  failure: Error | undefined

  override async write(path: string, text: string): Promise<void> {
    if (this.failure) throw this.failure
    await super.write(path, text)
    this.writes.push({ path, text })
  }
}
