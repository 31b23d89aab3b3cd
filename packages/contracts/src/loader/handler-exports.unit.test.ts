import { http } from 'msw'
import { expect, test } from 'vitest'
import { handlersIn } from './handler-exports.ts'

const [one, two] = [http.get('/one', () => {}), http.get('/two', () => {})]
const serverOf = (...handlers: unknown[]) => ({ listHandlers: () => handlers })

test.each([
  [
    'an array of any name, among other things',
    { userHandlers: [one, two], users: [{ id: 1 }], none: [], reset() {} },
  ],
  ['a server', { server: serverOf(one, two) }],
  ['a server as the default', { default: serverOf(one, two) }],
  ['an array, and a server that is made from it', { mocks: [one, two], server: serverOf(one, two) }],
  ['an object of arrays', { mocks: { users: [one], teams: [two] } }],
  ['an object of handlers as the default', { default: { one, two } }],
  ['handlers one by one', { one, two }],
  ['`handlers`, before any other name', { errorHandlers: [two], handlers: [one, two] }],
  ['an array, beside records as the default', { default: [{ id: 1 }], mocks: [one, two] }],
  ['`handlers`, before a server as the default', { default: serverOf(one), handlers: [one, two] }],
  ['a named array in CommonJS', { default: { mocks: [one, two] } }],
])('finds the handlers in a module that exports %s', (_kind, module) => {
  expect(handlersIn('h.ts', module)).toEqual([one, two])
})

test('takes a function whose name says that it makes handlers', () => {
  const createHandlers = () => [one]

  expect(handlersIn('h.ts', { createHandlers, reset() {} })).toBe(createHandlers)
})

test('names the exports when several could be meant', () => {
  expect(() => handlersIn('h.ts', { users: [one], teams: [two] })).toThrow(
    'h.ts has several exports that could be the handlers: users, teams. Choose one, as in --handlers h.ts#users',
  )
})

test('names the functions that might make handlers', () => {
  expect(() => handlersIn('h.ts', { getUserMock() {}, getApiMock() {} })).toThrow(
    'If one of getUserMock, getApiMock returns them, choose it: --handlers h.ts#NAME',
  )
})

test('takes the export that is chosen', () => {
  expect(handlersIn('h.ts', { handlers: [one], teams: [two] }, 'teams')).toEqual([two])
})

test('names the exports when the chosen one is not there', () => {
  expect(() => handlersIn('h.ts', { users: [one], posts: [two] }, 'teams')).toThrow(
    'h.ts has no export teams. It has: users, posts',
  )
})

test.each([
  ['the default before `handlers`', { default: [one], handlers: [two] }],
  ['a default server before an array of another name', { default: serverOf(one), mocks: [two] }],
  ['a list before single handlers', { mocks: [one], two }],
  ['a list before a function', { mocks: [one], createHandlers: () => [two] }],
  ['a list before one that holds other things too', { mocks: [one], mixed: [two, 7] }],
  ['`handlers` in CommonJS', { default: { handlers: [one], other: 7 } }],
  ['one handler as the default', { default: one }],
  ['one handler as all that CommonJS exports', one],
  ['a server as all that CommonJS exports', serverOf(one)],
])('takes %s', (_kind, module) => {
  expect(handlersIn('h.ts', module)).toEqual([one])
})

test.each([
  ['lists that begin alike', { a: [one, two], b: [one] }],
  ['lists that end differently', { a: [one, two], b: [one, one] }],
  ['functions', { userHandlers() {}, teamHandlers() {} }],
])('does not choose between two %s', (_kind, module) => {
  expect(() => handlersIn('h.ts', module)).toThrow('several exports')
})

test('takes a function that is exported under two names', () => {
  const make = () => [one]

  expect(handlersIn('h.ts', { getHandlers: make, createHandlers: make, handlersCount: 1 })).toBe(make)
})

test('says what is wrong in a default array that has some handlers', () => {
  expect(() => handlersIn('h.ts', { default: [one, 7], mocks: [two] })).toThrow('has a number at [1]')
})

test('says what to export when there is not even a function', () => {
  expect(() => handlersIn('h.ts', { users: 7 })).toThrow(/a function that returns one, or a server\.$/)
})

test('takes a default function before an array', () => {
  const make = () => [one]

  expect(handlersIn('h.ts', { default: make, handlers: [two] })).toBe(make)
})
