import * as vitest from 'vitest'

type Hook = (context: vitest.TestContext) => unknown

interface Collectors {
  getCurrentSuite: () => { on: (name: 'beforeEach', hook: Hook) => void }
}

/** Where vitest had it before 4.1. In a variable, because vite refuses a literal that it cannot resolve. */
const OLD_ENTRY = 'vitest/suite'

const { getCurrentSuite }: Collectors = vitest.TestRunner ?? (await import(/* @vite-ignore */ OLD_ENTRY))

/** Like `beforeEach`, but that would set up the test's automatic fixtures first, and they may use the database. */
export function beforeFixtures(hook: Hook): void {
  getCurrentSuite().on('beforeEach', hook)
}
