import { constants, type Context, createContext, runInContext } from 'node:vm'
import { FakeClock } from '@testlevels/runtime/testing'
import { judgeChange } from '../src/judge/judge-change.ts'
import type { ChangeReport } from '../src/judge/verdicts.ts'
import { markAccepted } from '../src/parts/accepted.ts'
import { type Plan, planChange } from '../src/parts/plan.ts'
import { type Shard, shardOf, WHOLE } from '../src/parts/shard.ts'
import { HANGS, type Suite, type TestResult } from '../src/runner/suite.ts'
import { fakeSuite } from './fake-suite.ts'

export interface JudgedShop extends ChangeReport {
  /** The line and the verdict of each part. */
  verdicts: string[]
  /** The text of shop.js in each run. */
  tried: string[]
  /** How long each hang was waited for. */
  waitsMs: number[]
  runsOf: (name: string) => number
}

export const IMPORT = "/* import './shop.js' */"

/** A test file that imports shop.js, and then checks the expression. */
export const checks = (expression: string): string => `${IMPORT} load(), ${expression}`

const bytes = (code: string): Buffer => Buffer.from(`${code.replaceAll('|', '\n')}\n`)

/** Clears the globals that the last run has left, since a new context would cost more than the run. */
function evaluate(expression: string, context: Context, globals: object): unknown {
  for (const name of Object.keys(context)) delete context[name]
  Object.assign(context, globals)
  try {
    return runInContext(expression.replace('load()', 'globalThis.eval(text)'), context)
  } catch {
    return false
  }
}

/**
 * Judges a change of shop.js, in which `|` ends a line. Each test file is one expression, which can `load()` shop.js
 * or read its `text`. It passes if it gives true, hangs if it gives `hangs`, and does not load if it gives any other
 * string. The files are slow, so that parts are tried together.
 */
export async function judgeShop(
  before: string,
  after: string,
  tests: Record<string, string>,
  { sources = ['shop.js'], shard = WHOLE }: { sources?: string[]; shard?: Shard } = {},
): Promise<JudgedShop> {
  const textOf = (file: string): string => tests[file.replace('.test.js', '')] ?? ''
  const context: Context = createContext(constants.DONT_CONTEXTIFY)
  const runs: string[] = []
  const tried: string[] = []
  const waitsMs: number[] = []
  const suite: Suite = fakeSuite(
    Object.keys(tests).map((name) => ({ file: `${name}.test.js`, level: 'unit', folder: '.' })),
    (testFile, edits, { limitMs }) => {
      const text = String(edits.get('shop.js') ?? bytes(after))
      const meta = {}
      const result: unknown = evaluate(textOf(testFile.file), context, {
        text,
        isCold: runs.length === 0,
        __vitest_worker__: { current: { file: { meta } } },
      })
      runs.push(testFile.file)
      tried.push(text.trimEnd().replaceAll('\n', '|'))

      if (result === HANGS) {
        waitsMs.push(limitMs?.(testFile) ?? Infinity)
        return { tests: [{ name: HANGS, state: 'failed' }], ms: 0 }
      }
      const reached: number[] = Object.keys(meta).map((key) => Number(key.replace(/\D/g, '')))
      if (typeof result === 'string') return { tests: [], loadError: result, ms: 0, reached }
      const test: TestResult = { name: 'works', state: result ? 'passed' : 'failed', line: 1 }
      return { tests: [test], ms: 2000, reached }
    },
  )
  const plan: Plan = planChange(
    sources.map((file) => ({ file, before: bytes(before), after: bytes(after) })),
    { isNamedInCode: () => false },
  )
  markAccepted(plan.parts, plan.files, {
    acceptedLines: () => ({ added: new Map(), removed: new Map() }),
    warn: () => {},
  })
  const report: ChangeReport = await judgeChange(suite, plan, {
    parts: shardOf(plan.parts, shard),
    files: sources,
    textOf,
    allLevels: false,
    judgeTests: true,
    progress: () => {},
    clock: new FakeClock(),
  })
  return {
    ...report,
    tried,
    waitsMs,
    verdicts: report.changes.map(({ line, verdict }) => `${line} ${verdict}`),
    runsOf: (name) => runs.filter((file) => file === `${name}.test.js`).length,
  }
}
