import { expect, test } from 'vitest'
import { firstReleaseEdits, RefusalError } from './first-release-edits.ts'
import { INSTALL, README, UNRELEASED } from './fixtures/unreleased.ts'

function edit(changes: Record<string, string> = {}, url = 'https://github.com/ada/levels.js') {
  const files = { ...UNRELEASED, ...changes }
  return firstReleaseEdits(url, ['packages/a'], { paths: Object.keys(files), read: (path) => files[path]! })
}

/** The command prints an error of this class as a refusal, and exits 2. */
const refusal = (words: string) =>
  expect.toSatisfy((error) => error instanceof RefusalError && error.message.includes(words), words)

test.each([
  'https://github.com/ada/levels.js',
  'https://github.com/ada/levels.js/',
  'https://github.com/ada/levels.js.git',
  'git@github.com:ada/levels.js.git',
  'ssh://git@github.com/ada/levels.js.git',
])('names the repository %s in the manifest', (url) => {
  expect(JSON.parse(edit({}, url).get('packages/a/package.json')!).repository).toEqual({
    type: 'git',
    url: 'git+https://github.com/ada/levels.js.git',
    directory: 'packages/a',
  })
})

test.each([
  'ada/levels',
  'https://github.com/ada',
  'https://github.com/ada/..',
  'https://github.com/ada/levels/tree/main',
  'https://example.com/ada/levels',
])('refuses the URL %s', (url) => {
  expect(() => edit({}, url)).toThrow(refusal(`"${url}" is not a repository on GitHub`))
})

test('makes a README install by name', () => {
  expect(edit().get(README)).toBe(
    'Install it from npm:\n\n```sh\nnpm install --save-dev @testlevels/a\na serve\n```\n',
  )
})

const FILES = 'https://github.com/ada/levels.js/blob/HEAD'
const IMAGES = 'https://raw.githubusercontent.com/ada/levels.js/HEAD'

test.each([
  ['[a](src/a.ts "Title")', `[a](${FILES}/packages/a/src/a.ts "Title")`],
  ['[b](../b/README.md#limits)', `[b](${FILES}/packages/b/README.md#limits)`],
  ['[a]\n\n[a]: src', `[a]\n\n[a]: ${FILES}/packages/a/src`],
  ['![a](../../docs/a.png)', `![a](${IMAGES}/docs/a.png)`],
  ['<img src="a.svg">', `<img src="${IMAGES}/packages/a/a.svg">`],
])('makes the link in %j absolute', (before, after) => {
  expect(edit({ [README]: `${UNRELEASED[README]}\n${before}` }).get(README)).toContain(after)
})

test.each(['[a](#limits)', '[a](https://example.com/a)', '`handlers[0](request)`'])(
  'leaves %s alone',
  (text) => {
    expect(edit({ [README]: `${UNRELEASED[README]}\n${text}` }).get(README)).toContain(text)
  },
)

test('takes the first release out of the manual, and keeps the next section', () => {
  expect(edit().get('docs/releasing.md')).toMatch(/can install\.\n\n## Tests\n$/)
})

test.each([
  [
    'other install commands',
    README,
    UNRELEASED[README]!.replace(' pack', ' make'),
    'has nothing that matches',
  ],
  ['other words before them', README, `Pack it:\n\n${INSTALL}`, 'has nothing that matches'],
  ['other words about npm', 'README.md', 'Coming soon.', 'README.md has nothing that matches'],
  ['other words about a tarball', 'docs/releasing.md', '', 'docs/releasing.md has nothing that matches'],
  ['a link of another form', README, `${UNRELEASED[README]}\n[a](<a b.md>)`, 'cannot be made absolute'],
  ['a claim that would turn false', 'docs/new.md', 'It is not on\nnpm yet.', 'docs/new.md would still say'],
])('refuses a page with %s', (_what, page, text, message) => {
  expect(() => edit({ [page]: text })).toThrow(refusal(message))
})

test('refuses a second run', () => {
  expect(() => edit({ 'packages/a/package.json': '{ "repository": {} }' })).toThrow(refusal('already made'))
})
