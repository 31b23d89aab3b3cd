import { describe, expect, test } from 'vitest'
import { RunReporter } from './run-reporter.ts'

// With vitest 5 itself, serve-vitest.integration.test.ts sees the rest.
describe('a file that has been collected', () => {
  function repliesTo({ version = '3.2.4', errors = [] as Error[], size = 0, passWithNoTests = false }) {
    const replies: unknown[] = []
    const reporter = new RunReporter((reply) => replies.push(reply))
    reporter.follow({ type: 'run', files: [{ path: '/a', level: 'unit', excused: [] }], stopEarly: false })
    reporter.onTestModuleCollected({
      moduleId: '/a',
      project: { name: 'unit', vitest: { version, config: { passWithNoTests } } },
      errors: () => errors,
      children: { size, allTests: () => [] },
    })
    return replies
  }

  test.each([
    ['does not load', { errors: [new Error('bad import')] }, 'bad import'],
    ['has no test', {}, 'No test suite found'],
  ])('ends there under vitest 3 if it %s', (_what, file, loadError) => {
    expect(repliesTo(file)).toEqual([{ type: 'ended', index: 0, cutShort: false, tests: [], loadError }])
  })

  test.each([
    ['it has tests', { size: 1 }],
    ['it needs none', { passWithNoTests: true }],
    ['a later vitest will report its end', { version: '4.3.0' }],
  ])('goes on if %s', (_why, file) => {
    expect(repliesTo(file)).toEqual([])
  })
})
