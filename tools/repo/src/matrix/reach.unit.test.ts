import { expect, test } from 'vitest'
import { reachOfEdits } from './reach.ts'

const MANIFESTS: Record<string, object> = {
  'internal/runtime/package.json': { name: 'runtime' },
  'packages/poller/package.json': { name: 'poller', devDependencies: { runtime: '*' } },
  'packages/poller/turbo.json': { tasks: { test: { inputs: ['$TURBO_ROOT$/{apps,tools}/*/notes.md'] } } },
  'packages/poller-two/package.json': { name: 'poller-two' },
  'apps/stack/package.json': { name: 'stack', dependencies: { poller: '*' } },
}
const canNotice = reachOfEdits(Object.keys(MANIFESTS), (file) => JSON.stringify(MANIFESTS[file]))

test.each([
  ['its own package', 'packages/poller/src/a.ts', true],
  ['itself', 'packages/poller/src/a.unit.test.ts', true],
  ['a dependency', 'internal/runtime/src/a.ts', true],
  ['our vitest plugin', 'packages/vitest/src/a.ts', true],
  ['its README', 'packages/poller/README.md', true],
  ["the root's config", 'vitest.config.ts', true],
  ['an input that its turbo.json names', 'apps/stack/notes.md', true],
  ['a fixture that looks like a test', 'packages/poller/test/fixtures/b.unit.test.ts', true],
  ...['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'turbo.json'].map((file) => [
    `the root's ${file}`,
    file,
    true,
  ]),
  ['a package that depends on its own', 'apps/stack/src/a.ts', false],
  ['a package with a like name', 'packages/poller-two/src/a.ts', false],
  ['another test', 'packages/poller/src/b.unit.test.ts', false],
  ["a dependency's README", 'internal/runtime/README.md', false],
  ['a file of no package', 'docs/images/a.svg', false],
])('whether a test can notice an edit of %s', (_what, edited, expected) => {
  expect(canNotice('packages/poller/src/a.unit.test.ts', edited)).toBe(expected)
})

test("a test can notice an edit of a dependency's dependency", () => {
  expect(canNotice('apps/stack/test/a.e2e.test.ts', 'internal/runtime/src/a.ts')).toBe(true)
})
