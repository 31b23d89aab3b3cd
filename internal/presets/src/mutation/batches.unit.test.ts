import { expect, test } from 'vitest'
import { batches } from './batches.ts'

function order(times, killers = [], source = 'src/race.ts') {
  const tests = Object.entries(times).map(([id, timeSpentMs]) => ({ id, timeSpentMs }))
  return batches(tests, source, new Set(killers)).map((batch) => batch.map(({ id }) => id))
}

test('keeps the tests of a file together, and puts the file that is quickest in all first', () => {
  expect(order({ 'a.unit.test.ts#one': 2, 'b.unit.test.ts#two': 3, 'a.unit.test.ts#is #1': 2 })).toEqual([
    ['b.unit.test.ts#two'],
    ['a.unit.test.ts#one', 'a.unit.test.ts#is #1'],
  ])
})

test('puts the file named after the source before a quicker one', () => {
  expect(order({ 'src/racer.unit.test.ts#a': 1, 'src/race.unit.test.ts#b': 9 })).toEqual([
    ['src/race.unit.test.ts#b'],
    ['src/racer.unit.test.ts#a'],
  ])
})

test('puts a file beside the source before a quicker one elsewhere', () => {
  expect(order({ 'test/a#one': 1, 'src/b#two': 9 })).toEqual([['src/b#two'], ['test/a#one']])
})

test('puts the file named after the source after one that is far quicker', () => {
  expect(order({ 'src/race.integration.test.ts#a': 1000, 'src/get.stub.test.ts#b': 9 })).toEqual([
    ['src/get.stub.test.ts#b'],
    ['src/race.integration.test.ts#a'],
  ])
})

test('puts a file with an earlier killer first', () => {
  expect(order({ 'a#one': 1, 'b#two': 5, 'b#three': 5 }, ['b#three'])).toEqual([
    ['b#two', 'b#three'],
    ['a#one'],
  ])
})

test('runs an earlier killer apart from the rest of a slow file', () => {
  expect(order({ 'a#one': 1, 'b#two': 500, 'b#three': 500 }, ['b#three'])).toEqual([
    ['b#three'],
    ['a#one'],
    ['b#two'],
  ])
})

test('gives a mutant of a core no integration test', () => {
  expect(order({ 'a.integration.test.ts#one': 1, 'b.stub.test.ts#two': 9 }, [], 'src/core/race.ts')).toEqual([
    ['b.stub.test.ts#two'],
  ])
})
