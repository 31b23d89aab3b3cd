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

test('shortens a long target in the middle', () => {
  const summaries = [summaryOf(`https://app.test/${'x'.repeat(100)}/health`)]

  expect(tableLines({ ...STATE, summaries }, SIZE)[1]).toMatch(/ app\.test\/x+…x+\/health$/)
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
