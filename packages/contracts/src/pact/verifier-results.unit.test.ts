import { expect, test } from 'vitest'
import { readMismatches } from './verifier-results.ts'

// The shapes here are those of Pact's verifier. verify-double.integration.test.ts reads the real ones.

const results = (interactionResults: object[], errors: object[] = []) =>
  JSON.stringify({ errors, interactionResults })
const failure = (mismatch?: object) => readMismatches(results([{ result: 'Error', mismatch }]))
const missingKeys = (expected: string[], actual: string[]) => ({
  type: 'BodyMismatch',
  path: '$.user',
  mismatch: 'Actual map is missing the following keys: id',
  expected: JSON.stringify(expected),
  actual: JSON.stringify(actual),
})

test('names the place of each difference, in the order of a response', () => {
  const mismatches = [
    { type: 'BodyMismatch', path: '$.b', mismatch: 'wrong b', expected: '1', actual: '2' },
    { type: 'BodyMismatch', path: '$.a', mismatch: 'extra a', expected: '', actual: '2' },
    { type: 'HeaderMismatch', key: 'ETag', mismatch: 'no ETag', expected: 'x', actual: '' },
    { type: 'BodyTypeMismatch', mismatch: 'wrong type', expected: 'text/plain', actual: 'text/html' },
    { type: 'StatusMismatch', mismatch: 'wrong status', expected: 200, actual: 404 },
  ]

  expect(failure({ mismatches })).toEqual([
    { place: 'status', problem: 'wrong status', expected: '200', found: '404' },
    { place: 'header ETag', problem: 'no ETag', expected: 'x', found: 'nothing' },
    { place: 'body type', problem: 'wrong type', expected: 'text/plain', found: 'text/html' },
    { place: 'body $.a', problem: 'extra a', expected: 'nothing', found: '2' },
    { place: 'body $.b', problem: 'wrong b', expected: '1', found: '2' },
  ])
})

test('keeps all of a long value', () => {
  const actual = 'x'.repeat(100_000)

  expect(failure({ mismatches: [{ type: 'BodyMismatch', mismatch: 'wrong', actual }] })).toMatchObject([
    { found: actual },
  ])
})

test('names a missing field at its own place, with the fields that are there', () => {
  expect(failure({ mismatches: [missingKeys(['id', 'name'], ['name', 'userId'])] })).toEqual([
    {
      place: 'body $.user.id',
      problem: 'the field is missing',
      expected: 'a field "id"',
      found: 'only "name", "userId"',
    },
  ])
})

test('quotes the name of a missing field that is not one word', () => {
  expect(failure({ mismatches: [missingKeys(['first name'], [])] })).toMatchObject([
    { place: 'body $.user["first name"]', found: 'an empty object' },
  ])
})

test('fails an interaction that Pact could not replay', () => {
  expect(failure({ message: 'connection refused' })).toEqual([
    {
      place: 'request',
      problem: 'Pact could not replay it',
      expected: 'a response',
      found: 'connection refused',
    },
  ])
})

test('fails an interaction that failed with no reason given', () => {
  expect(failure()).toMatchObject([{ found: 'Error' }])
})

test('throws when Pact replayed nothing, with its reason', () => {
  const json = results([], [{ mismatch: { message: 'Failed to load pact' } }])

  expect(() => readMismatches(json)).toThrow("Pact's verifier replayed nothing: Failed to load pact")
})
