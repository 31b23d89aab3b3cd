import { describe, expect, test } from 'vitest'
import { validateEmail, emailKey } from './email.ts'

describe('an email', () => {
  test.each([
    'ada@example.com',
    'a@b.co',
    "o'brien+tag@mail.example.co.uk",
    'ada.king.1815@my-host.example',
    'josé@exämple.de',
    'jose\u0301@exa\u0308mple.de',
    '用户@例子.中国',
    'डाटा@उदाहरण.भारत',
    'ada@163.xn--p1ai',
    `${'a'.repeat(38)}@example.com`,
    `${'𠮷'.repeat(38)}@example.com`,
  ])('may be %s', (email) => {
    expect(validateEmail(email)).toBeUndefined()
  })

  test.each([
    '',
    'example.com',
    'notanemail@foo',
    '@example.com',
    'ada@',
    '.a@example.com',
    'a.@example.com',
    'a..b@example.com',
    'a b@example.com',
    'a@b@example.com',
    'a@example.com@example.com',
    'a@example.com.',
    'a@.example.com',
    'a@example..com',
    'a@-example.com',
    'a@example-.com',
    'a@exa_mple.com',
    'a@mail.example.c',
    'a@127.0.0.10',
    'a@[127.0.0.1]',
    '"a"@example.com',
    'Ada <ada@example.com>',
    'a\ud83d@example.com',
  ])('may not be %j', (email) => {
    expect(validateEmail(email)).toBe('must be an address such as ada@example.com')
  })

  test.each([
    ['U+0000', 'a\0@example.com'],
    ['a line break', 'a@example.com\r\nBcc: b@example.com'],
    ['a zero-width space', 'a\u200b@example.com'],
    ['a letter that has no shape', 'a\u3164@example.com'],
  ])('may not contain %s', (_kind, email) => {
    expect(validateEmail(email)).toBe('must not contain control or invisible characters')
  })

  test('may not have 51 characters', () => {
    expect(validateEmail(`${'a'.repeat(39)}@example.com`)).toBe('must have 6 to 50 characters, not 51')
  })
})

describe('the key of an email', () => {
  // Keys are stored. If one of these changes, databases in use need a migration.
  test.each([
    ['Ada@Example.com', 'ada@example.com'],
    ['JOSE\u0301@example.com', 'jos\u00e9@example.com'],
    ['οδοσ@example.gr', 'οδος@example.gr'],
    ['STRAẞE@example.de', 'strasse@example.de'],
    ['straße@example.de', 'strasse@example.de'],
    ['ışık@example.tr', 'işik@example.tr'],
    ['ada@xn--exmple-cua.de', 'ada@xn--exmple-cua.de'],
    ['ada@exämple.de', 'ada@exämple.de'],
    ['Ada.King+tag@example.com', 'ada.king+tag@example.com'],
    ['\u1fb3\u0301@example.gr', '\u03ac\u03b9@example.gr'],
  ])('spells %s as %s', (email, key) => {
    expect(emailKey(email)).toBe(key)
  })

  test('is the same in either case and either encoding, for every letter that has case', () => {
    const letters = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter(
      (letter) => /\p{Changes_When_Casemapped}/u.test(letter),
    )

    const exceptions = letters.filter((letter) => {
      const spellings = [letter, letter.toUpperCase(), letter.toLowerCase(), letter.normalize('NFD')]
      return new Set(spellings.map((spelling) => emailKey(`a${spelling}@example.com`))).size > 1
    })

    expect(letters.length).toBeGreaterThan(2500)
    expect(exceptions).toEqual([])
  })
})
