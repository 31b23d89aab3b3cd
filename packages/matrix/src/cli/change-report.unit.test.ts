import { expect, test } from 'vitest'
import type { ChangeReport, PartVerdict } from '../core/judge-change.ts'
import { changeAsMarkdown, changeAsMatrix } from './change-report.ts'

function report(part: Partial<PartVerdict>): ChangeReport {
  const usual: PartVerdict = {
    file: 'a.ts',
    line: 3,
    verdict: 'survived',
    caughtBy: [],
    firstFailure: null,
    action: 'undo',
    excerpts: [],
    seconds: 1,
  }
  return {
    changes: [{ ...usual, ...part }],
    tests: [],
    setAside: [],
    leftOut: [],
    levelSeconds: { unit: 1, e2e: 9 },
  }
}

test("a test's name stays text in a Markdown table", () => {
  const markdown = changeAsMarkdown(
    report({ verdict: 'caught', caughtBy: ['unit'], firstFailure: 'a|b\n<img>' }),
  )

  expect(markdown).toContain(String.raw`| caught | a.ts:3 | unit: a\|b \<img\> |`)
})

test("a survivor's lines cannot end their code block", () => {
  const markdown = changeAsMarkdown(
    report({ excerpts: [{ file: 'a.ts', line: 3, removed: [], added: ['```\n'] }] }),
  )

  expect(markdown).toContain('````diff\n+ ```\n````')
})

test('the heat map claims no miss for a level that the first catch spared', () => {
  const { bugs } = changeAsMatrix(report({ verdict: 'caught', caughtBy: ['unit'] }), false)

  expect(bugs[0]!.levels).toMatchObject({ unit: { outcome: 'caught' }, e2e: { outcome: 'not tried' } })
})
