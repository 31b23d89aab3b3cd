import { expect, test } from 'vitest'
import { likeliestFirst } from './likeliest.ts'

function order(files: string[], edited: string[]) {
  const clues = {
    preferred: new Set(['preferred.test.ts']),
    textOf: (file: string) => (file === 'importer.test.ts' ? "import './price.ts'" : ''),
  }
  return likeliestFirst(
    files.map((file) => ({ file, level: 'unit', folder: '.' })),
    edited,
    clues,
  ).map(({ file }) => file)
}

test.each(['src/shop/price.ts', 'src/shop/price/index.ts'])(
  'for %s, runs a preferred test, one of the same name, one that names it, and then the nearest',
  (edited) => {
    const expected = [
      'preferred.test.ts',
      'test/price.unit.test.ts',
      'importer.test.ts',
      'src/shop/a.test.ts',
      'src/other/a.test.ts',
      'far/shop/a.test.ts',
    ]

    expect(order(expected.toReversed(), [edited])).toEqual(expected)
  },
)

test('a test is as likely as it is for the best of the edited files', () => {
  expect(order(['src/a.test.ts', 'tax.test.ts'], ['src/price.ts', 'src/tax.ts'])).toEqual([
    'tax.test.ts',
    'src/a.test.ts',
  ])
})
