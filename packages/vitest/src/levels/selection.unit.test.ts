import { expect, test } from 'vitest'
import { LEVELS } from './level.ts'
import { matcher, patternsOf } from './selection.ts'

type Options = Parameters<typeof patternsOf>[1]

const selections = (options: Options) =>
  new Map(LEVELS.map((level) => [level, { folder: '/app', ...patternsOf(level, options) }]))

const levelsOf = (file: string, options: Options = {}) =>
  [...selections(options)]
    .filter(([, selection]) => matcher(selection)(`/app/${file}`))
    .map(([level]) => level)

test.each([
  ['cart.unit.test.ts', 'unit'],
  ['src/deep/cart.stub.spec.js', 'stub'],
  ['.hidden/cart.integration.test.mts', 'integration'],
  ['unit/cart.contract.test.cjs', 'contract'],
  ['cart.unit.e2e.test.ts', 'e2e'],
  ['cart.browser.test.tsx', 'browser'],
])('%s is in the level %s', (file, level) => {
  expect(levelsOf(file)).toEqual([level])
})

test.each(['cart.test.ts', 'unit.test.ts', 'cart.Unit.test.ts', 'cart.units.test.ts'])(
  '%s is in no level',
  (file) => {
    expect(levelsOf(file)).toEqual([])
  },
)

test("a broad include leaves a file with another level's suffix to that level", () => {
  expect(levelsOf('src/db.integration.test.ts', { unit: { include: ['src/**/*.test.ts'] } })).toEqual([
    'integration',
  ])
})

test('a suffix that another level leaves out with "!" takes no file from this one', () => {
  const options = { unit: { include: ['src/*'] }, e2e: { include: ['e2e/*', '!**/slow/*.e2e.test.ts'] } }

  expect(levelsOf('src/a.test.ts', options)).toEqual(['unit'])
})

test('a level can take over the suffix of a level that includes nothing', () => {
  const options = { contract: { include: [] }, e2e: { include: ['**/*.{contract,e2e}.test.ts'] } }

  expect(levelsOf('api.contract.test.ts', options)).toEqual(['e2e'])
})

test.each([
  { include: ['./src/*.test.ts'] },
  { include: ['!(lib)/*.test.ts'] },
  { include: ['src/[!b].test.ts', 'src/a.*'] },
  { include: ['**/*.test.ts', '!other/*'] },
  { include: ['src/*.test.ts'], exclude: [''] },
  { include: ['/app/src/*.test.ts'] },
  { include: ['src/*.test.ts'], exclude: ['other'] },
])('%j takes src/a.test.ts', (unit) => {
  expect(levelsOf('src/a.test.ts', { unit })).toEqual(['unit'])
})

test.each([
  { include: ['**/*.test.ts'], exclude: ['src'] },
  { include: ['lib/*.test.ts', '!other/*'] },
  { include: ['**/*.test.ts'], exclude: ['src/'] },
  { include: ['**/*.test.ts'], exclude: ['./src/'] },
  { include: ['**/*.test.ts', '!src/a.*'] },
])('%j leaves out src/a.test.ts', (unit) => {
  expect(levelsOf('src/a.test.ts', { unit })).toEqual([])
})
