import type { Logger } from '../core/job/poller-job.ts'

/**
 * A `Logger` that keeps its lines.
 *
 * @example
 * expect(logger.lines).toEqual(['http://app.test -- 200 OK'])
 */
export class FakeLogger implements Logger {
  readonly lines: string[] = []

  log(line: string): void {
    this.lines.push(line)
  }
}
