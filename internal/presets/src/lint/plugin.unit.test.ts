import { RuleTester } from 'oxlint/plugins-dev'
import { describe, test } from 'vitest'
import { annotateVariables, noObviousAnnotation } from './plugin.ts'

RuleTester.describe = describe
RuleTester.it = test
const tester = new RuleTester({ languageOptions: { parserOptions: { lang: 'ts' } } })

tester.run('annotate-variables', annotateVariables, {
  valid: [
    'const image: Image = await store(upload)',
    'const hash = new SizeAndHash()',
    'const limits = { parts: 20 }',
    'const double = (n: number): number => n * 2',
    'for (const name of names) greet(name)',
  ],
  invalid: [
    'const image = await store(upload)',
    'const started = Date.now()',
    'const sum = first + second',
    'const names = []',
    'let timer',
  ].map((code) => ({ code, errors: 1 })),
})

tester.run('no-obvious-annotation', noObviousAnnotation, {
  valid: [
    'const clock: Clock = new FakeClock()',
    "let state: 'up' | 'down' = 'up'",
    'const names: string[] = []',
    'const image: Image = await store(upload)',
  ],
  invalid: [
    ['const hash: SizeAndHash = new SizeAndHash()', 'const hash = new SizeAndHash()'],
    ['let asked: number = 0', 'let asked = 0'],
    ['const LIMIT: number = 60 * 1000', 'const LIMIT = 60 * 1000'],
    ['const empty: boolean = size === 0', 'const empty = size === 0'],
    ['const port: number = Number(text)', 'const port = Number(text)'],
    ['const bytes: Buffer = Buffer.from(text)', 'const bytes = Buffer.from(text)'],
    ["const args: string[] = ['a', `b`]", "const args = ['a', `b`]"],
    ["function send(method: string = 'GET') {}", "function send(method = 'GET') {}"],
    ['class Job { #done: boolean = false }', 'class Job { #done = false }'],
  ].map(([code, output]) => ({ code: code!, output, errors: 1 })),
})
