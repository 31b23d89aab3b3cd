import { expect, test } from 'vitest'
import { greet } from './greeting.ts'

test('greets a person by name', () => {
  expect(greet('Ada')).toBe('Hello, Ada!')
})

test('uses the whole name', () => {
  expect(greet('Ada Lovelace')).toBe('Hello, Ada Lovelace!')
})

test('drops the spaces around a name', () => {
  expect(greet('  Ada ')).toBe('Hello, Ada!')
})

test('greets a stranger when the name is empty', () => {
  expect(greet('')).toBe('Hello, stranger!')
})

test('greets a stranger when the name is only spaces', () => {
  expect(greet('   ')).toBe('Hello, stranger!')
})
