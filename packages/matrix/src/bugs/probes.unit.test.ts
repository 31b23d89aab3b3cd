import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { probesFor, withProbes } from './probes.ts'

const CODE = `const FEE = 5
function shipping(total) {
  if (total > 50) {
    log('free')
    return 0
  }
  return FEE
}
`

const probesOf = (from: string | RegExp, to: string, file = 'a.js') =>
  probesFor([{ file, before: Buffer.from(CODE), after: Buffer.from(CODE.replace(from, to)) }])

/** Whether the call enters a block that the bug edits. */
function reaches(call: string, from: string, to: string) {
  const marks = new Map(probesOf(from, to)!.map((probe) => [probe, 'mark']))
  const written: string[] = []
  const fs = { writeFileSync: (path: string) => written.push(path) }
  const code = String(withProbes(marks, () => CODE).get('a.js'))
  runInNewContext(code + call, { log: () => {}, process: { getBuiltinModule: () => fs } })
  return written.includes('mark')
}

test.each([
  ['a branch', 'return 0', 'return 1', 'shipping(60)', 'shipping(10)'],
  ['the end of a branch', '0\n  }', '0\n    log()\n  }', 'shipping(60)', 'shipping(10)'],
  ['a new object', "log('free')", 'log({})', 'shipping(60)', 'shipping(10)'],
  ['a condition', '> 50', '> 5', 'shipping(10)', ''],
  ['the line after a branch', '  return FEE', '  log()\n  return FEE', 'shipping(10)', ''],
  [
    'two places',
    "log('free')\n    return 0\n  }\n  return FEE",
    'return 0\n  }\n  return 1',
    'shipping(10)',
    '',
  ],
])('an edit of %s is reached only by a call that enters its block', (_what, from, to, entering, other) => {
  expect(reaches(entering, from, to)).toBe(true)
  expect(reaches(other, from, to)).toBe(false)
})

test.each([
  ['a constant of the module', 'FEE = 5', 'FEE = 6', 'a.js'],
  ["a function's parameters", '(total) {', '(total = 1) {', 'a.js'],
  ['a block, and a constant too', /5([^]*)return 0/, '6$1return 1', 'a.js'],
  ['where a block ends', '    return 0', '  } else {\n    return 0', 'a.js'],
  ['a file that is no script', 'return 0', 'return 1', 'a.txt'],
])('an edit of %s cannot be traced', (_what, from, to, file) => {
  expect(probesOf(from, to, file)).toBeUndefined()
})

test('several probes of a file each keep their place', () => {
  const marks = new Map([
    [{ file: 'a.js', offset: 1 }, 'outer'],
    [{ file: 'a.js', offset: 2 }, 'inner'],
  ])

  expect(String(withProbes(marks, () => '{{}}').get('a.js'))).toMatch(
    /^{[^{]*"outer"[^{]*;{[^{]*"inner"[^{]*;}}$/,
  )
})
