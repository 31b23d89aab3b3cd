import { stripVTControlCharacters } from 'node:util'
import type { TestCase, TestModule } from 'vitest/node'
import type { TestResult } from './suite.ts'

const MAX_MESSAGE = 2000

export function messageOf(error: unknown): string {
  const message: unknown = (error as Error | undefined)?.message ?? error
  return stripVTControlCharacters(String(message)).slice(0, MAX_MESSAGE)
}

/** The name of each test by its id. Tests of one name, as a table makes them, are numbered. */
export function testNames(module: TestModule): Map<string, string> {
  const counts = new Map<string, number>()
  return new Map(
    [...module.children.allTests()].map(({ id, fullName }) => {
      const count: number = (counts.get(fullName) ?? 0) + 1
      counts.set(fullName, count)
      return [id, count === 1 ? fullName : `${fullName} (${count})`]
    }),
  )
}

/** Matches the tests of these names by their own titles, since versions of vitest join a full name differently. */
export function patternFor(names: string[]): RegExp {
  const titles: string[] = names.map((name) => name.replace(/^.* > | \(\d+\)$/gs, '').trim())
  return new RegExp(
    ['(?!)', ...titles.map((title) => title.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))].join('|'),
  )
}

function resultOf(test: TestCase, name = ''): TestResult {
  const { state, errors } = test.result()
  const message: string | undefined = state === 'failed' ? messageOf(errors[0]) : undefined
  return { name, state: state === 'pending' ? 'skipped' : state, line: test.location?.line, message }
}

export function resultsOf(module: TestModule): { tests: TestResult[]; loadError?: string } {
  const names: Map<string, string> = testNames(module)
  const [error] = module.errors()
  if (error && names.size === 0) return { tests: [], loadError: messageOf(error) }

  const hooks: TestResult[] = [module, ...module.children.allSuites()].flatMap((suite) => {
    const name: string = suite.type === 'suite' ? `${suite.fullName} > a hook` : 'a hook'
    return suite
      .errors()
      .slice(0, 1)
      .map((cause) => ({ name, state: 'failed', message: messageOf(cause) }))
  })
  return {
    tests: [...[...module.children.allTests()].map((test) => resultOf(test, names.get(test.id))), ...hooks],
  }
}
