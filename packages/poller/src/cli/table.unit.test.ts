import { stripVTControlCharacters } from 'node:util'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { summaryOf } from '../../test/summary-of.ts'
import { tableLines } from './table.ts'

const STATE = {
  summaries: [
    summaryOf('http://app.test', true),
    summaryOf('tcp://db.test:5432', true, false),
    summaryOf('http://new.test'),
  ],
  recent: new Map([
    ['http://app.test', [true]],
    ['tcp://db.test:5432', [true, false]],
  ]),
  suspended: false,
  hasKeyboard: true,
}
const SIZE = { columns: 80, rows: 24, colour: false }

test('shows the state, latency, uptime and recent checks of each target', () => {
  expect(tableLines(STATE, SIZE)).toEqual([
    'STATE TARGET              LATENCY UPTIME  RECENT        LAST',
    'up    http://app.test      5.0 ms   100%  ▪             200 OK',
    'DOWN  tcp://db.test:5432   5.0 ms    50%  ▪×            refused',
    '...   http://new.test',
    '1 up, 1 down, 1 not checked  space: suspend  q: quit',
  ])
})

test('keeps the targets that are down in view when the terminal is too short for all', () => {
  const [, row, status] = tableLines(STATE, { ...SIZE, rows: 3 })

  expect(row).toContain('db.test')
  expect(status).toContain('(2 not shown)')
})

function failing(url: string, error: string) {
  const summary = summaryOf(url, false)
  return { ...summary, last: { ...summary.last!, error } }
}

test('leaves out a healthy target to make room for a cause', () => {
  const cause = 'connection closed before the answer was complete (ECONNRESET)'
  const summaries = [summaryOf('http://app.test', true), failing('http://api.test', cause)]

  const [, , below, footer] = tableLines({ ...STATE, summaries }, { ...SIZE, rows: 4 })

  expect(below).toContain(cause)
  expect(footer).toContain('(1 not shown)')
})

test('offers only Ctrl-C when it does not have the keyboard', () => {
  expect(tableLines({ ...STATE, hasKeyboard: false }, SIZE).at(-1)).toBe(
    '1 up, 1 down, 1 not checked  Ctrl-C: quit',
  )
})

test('adds colour without changing the text', () => {
  const lines = tableLines(STATE, { ...SIZE, colour: true })

  expect(lines[2]).toContain('\x1b[31mDOWN')
  expect(lines.map(stripVTControlCharacters)).toEqual(tableLines(STATE, SIZE))
})

test('fits a terminal of any size', async () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 120 }),
    fc.integer({ min: 1, max: 8 }),
    (columns, rows) => {
      const lines = tableLines(STATE, { columns, rows, colour: false })

      expect(lines.length).toBeLessThanOrEqual(rows)
      expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(columns)
    },
  )

  await fc.assert(property, { seed: 1 })
})

test('cuts a cause after three lines, and breaks a word that is longer than a line', () => {
  const summaries = [failing('http://api.test', 'x'.repeat(400))]

  const [, row, ...below] = tableLines({ ...STATE, summaries }, SIZE).slice(0, -1)

  expect(row).toBe('DOWN  http://api.test   5.0 ms     0%')
  expect(below).toEqual(Array(3).fill(`      ${'x'.repeat(74)}`))
})

test('loses no character of a cause at the edge of the terminal, however wide that is', () => {
  const cause = 'connection closed before the answer was complete (ECONNRESET)'
  const summaries = [failing('http://app.test', cause)]

  for (let columns = 40; columns <= 130; columns++) {
    const words = tableLines({ ...STATE, summaries }, { ...SIZE, columns })
      .join(' ')
      .replace(/ +/g, ' ')

    expect(words, `at ${columns} columns`).toContain(cause)
  }
})

test('shows the start of the worst target when not even that one fits', () => {
  const summaries = [failing('http://app.test', 'x'.repeat(400))]

  const lines = tableLines({ ...STATE, summaries }, { ...SIZE, rows: 3 })

  expect(lines.map((line) => line.slice(0, 5))).toEqual(['STATE', 'DOWN ', '0 up,'])
})

test.each([
  ['http://app.test/orders/health', 'app.test/orders/health'],
  ['https://app.test/orders/eu-west/health', 'app.test/order…u-west/health'],
])('drops the scheme before it cuts the middle, and so shows %s as %s', (url, shown) => {
  expect(tableLines({ ...STATE, summaries: [summaryOf(url)] }, SIZE)[1]).toBe(`...   ${shown}`)
})

test('escapes the control characters in a cause', () => {
  const summaries = [failing('http://app.test', '\x1b[2J')]

  expect(tableLines({ ...STATE, summaries }, SIZE)[1]).toContain('\\u001b[2J')
})

test('offers to resume while it is suspended', () => {
  expect(tableLines({ ...STATE, suspended: true }, SIZE).at(-1)).toBe(
    'SUSPENDED  1 up, 1 down, 1 not checked  space: resume  q: quit',
  )
})

test('paints what is up green and what is down red, and makes the headings and a pause stand out', () => {
  const recent = new Map([['tcp://db.test:5432', [true, true, false, false]]])
  const screen = tableLines({ ...STATE, recent, suspended: true }, { ...SIZE, colour: true }).join('\n')

  const painted = screen.split('\x1b[').filter((part) => /^[1-9]/.test(part))

  expect(painted).toEqual([
    expect.stringMatching(/^1mSTATE.*LAST$/),
    '32mup',
    '31mDOWN',
    '32m▪▪',
    '31m××',
    '7mSUSPENDED',
  ])
})

test('shows every target when they fill the terminal exactly', () => {
  expect(tableLines(STATE, { ...SIZE, rows: 5 })).toEqual(tableLines(STATE, SIZE))
})
