import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseTargetsFile } from './targets-file.ts'

const ENCODINGS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a BOM': (text: string) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a BOM': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16BE with a BOM': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
}

const TARGETS = ['HTTP://app.test/café#top', 'localhost:3000', 'tcp://db.test:5432', 'app.test/?q="a"']

test('reads the same targets however the file is spaced, commented, quoted and saved', async () => {
  const line = fc.record({
    above: fc.constantFrom('', '\n', '# a comment\n', '  #app.test\n', ' \t\n'),
    before: fc.constantFrom('', '  ', '\t', '\u00a0', '\u200b'),
    quote: fc.constantFrom('', '"'),
    target: fc.constantFrom(...TARGETS),
    after: fc.constantFrom('', ' ', '\t', ' # why'),
  })
  const ending = fc.constantFrom('\n', '\r\n', '\r')
  const encoding = fc.constantFrom(...Object.values(ENCODINGS))

  const property = fc.property(fc.array(line), ending, encoding, (lines, newline, encode) => {
    const text = lines.map((l) => `${l.above}${l.before}${l.quote}${l.target}${l.quote}${l.after}\n`).join('')

    const targets = parseTargetsFile(encode(text.replaceAll('\n', newline)))

    expect(targets).toEqual(lines.map(({ target }) => target))
  })

  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test('names a bad line by its number, counting comments and blank lines', () => {
  const file = Buffer.from('# servers\r\n\r\napp.test\r\nftp://app.test\r\n')

  expect(() => parseTargetsFile(file)).toThrow('line 4: "ftp://app.test" must start with')
})

test('refuses a target in a legacy code page, but lets a comment be', () => {
  expect(() => parseTargetsFile(Buffer.from('# café\napp.test/café', 'latin1'))).toThrow(
    'line 2: this is not UTF-8 or UTF-16: save the file as UTF-8',
  )
})
