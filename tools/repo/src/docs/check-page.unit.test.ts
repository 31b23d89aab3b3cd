import { expect, test } from 'vitest'
import { checkPage } from './check-page.ts'

function check(markdown: string, page = 'docs/page.md') {
  const files: Record<string, string> = {
    [page]: markdown,
    'README.md': '# Title\n\n## Run `npm test`, then *read*\n',
    'packages/released/package.json': '{ "repository": { "url": "git+https://github.com/ada/levels.git" } }',
    'packages/unreleased/package.json': '{}',
    'src/sum.ts': 'function sum(a, b) {\n  const total = a + b\n\n  return total\n}\n',
  }
  return checkPage(page, { paths: Object.keys(files), read: (path) => files[path]! })
}

const snippet = (code: string, from = 'src/sum.ts') => `<!-- from: ${from} -->\n\n\`\`\`ts\n${code}\n\`\`\`\n`

test.each([
  ['lines of the file, indented otherwise', snippet('const total = a + b\nreturn total')],
  ['a snippet with a gap', snippet('function sum(a, b) {\n  // ...\n}')],
  ['a shell command, which needs no source', '```sh\nnpm test\n```'],
  [
    'links to a file, a folder and a heading',
    '[a](../src/sum.ts) [b](../src/) [c](../README.md#run-npm-test-then-read)',
  ],
  ['a link within the page', '# Top\n[up](#top)'],
  ['a link to another site', '[site](https://example.com/missing)'],
])('accepts %s', (_what, markdown) => {
  expect(check(markdown)).toEqual([])
})

test.each([
  ['a changed line', snippet('const total = a - b'), 'is no longer in src/sum.ts'],
  ['a part of a line', snippet('const total = a'), 'is no longer in src/sum.ts'],
  ['a line left out in silence', snippet('function sum(a, b) {\nreturn total'), 'is no longer in'],
  ['pieces out of order', snippet('return total\n// ...\nconst total = a + b'), 'is no longer in'],
  ['a source that is gone', snippet('return total', 'src/gone.ts'), 'which does not exist'],
  ['code with no source', `${snippet('return total')}\n\`\`\`ts\nreturn total\n\`\`\``, 'needs a <!-- from'],
  ['a dead link in a table', '| a |\n|---|\n| [b](gone.md) |', 'gone.md leads to no file'],
  ['a missing image', '<img src="gone.png">', 'gone.png leads to no file'],
  ['a heading that is gone', '[a](../README.md#install)', 'leads to no heading'],
])('reports %s', (_what, markdown, problem) => {
  expect(check(markdown)).toEqual([expect.stringContaining(problem)])
})

const NEW_FILE = 'Create `a.ts`:\n\n```ts\nexport {}\n```'

test('accepts a file that the reader creates, but only in the guide', () => {
  expect(check(NEW_FILE, 'docs/guide/page.md')).toEqual([])
  expect(check(NEW_FILE, 'docs/page.md')).toEqual([expect.stringContaining('needs a <!-- from')])
})

test('reports output in the guide that follows no command', () => {
  expect(check('```text\n1 passed\n```', 'docs/guide/page.md')).toEqual([
    expect.stringContaining('needs a <!-- from'),
  ])
})

test('accepts a changelog whose code and links are out of date', () => {
  expect(check(`[a](gone.md)\n\n${NEW_FILE}`, 'packages/released/CHANGELOG.md')).toEqual([])
})

const FILES = 'https://github.com/ada/levels/blob/HEAD'

test.each([
  ['a link to a heading in the repository', `[a](${FILES}/README.md#title)`],
  ['a link within the page', '# Top\n[up](#top)'],
  ['a link into another repository', '[a](https://github.com/ada/other/blob/HEAD/gone.md)'],
])('accepts %s in a README that npm shows', (_what, markdown) => {
  expect(check(markdown, 'packages/released/README.md')).toEqual([])
})

test.each([
  ['a relative link', '[a](../../src/sum.ts)', `Write ${FILES}/src/sum.ts`],
  ['a file that is gone', `[a](${FILES}/gone.md)`, 'leads to no file'],
  ['a heading that is gone', `[a](${FILES}/README.md#install)`, 'leads to no heading'],
  ['a missing image', '![a](https://raw.githubusercontent.com/ada/levels/HEAD/gone.png)', 'leads to no file'],
])('reports %s in a README that npm shows', (_what, markdown, problem) => {
  expect(check(markdown, 'packages/released/README.md')).toEqual([expect.stringContaining(problem)])
})

test('accepts a relative link in the README of a package that is not released', () => {
  expect(check('[a](../../src/sum.ts)', 'packages/unreleased/README.md')).toEqual([])
})
