import { describe, expect, test } from 'vitest'
import { tokensOf } from './tokens.ts'

describe('SQL', () => {
  test('is its words and marks, without comments', () => {
    expect(tokensOf('a.sql', '-- Why.\nselect a_1,/* so\n*/*  --upper\n-- a --> b\n')).toEqual([
      'select',
      'a_1',
      ',',
      '*',
    ])
  })

  test.each([
    "'a  -- b'",
    '"a  -- b"',
    '`a  -- b`',
    '$$ a  -- b $$',
    '$fn$ a $$ -- b $fn$',
    '--> statement-breakpoint',
    '-- +goose Up',
    '--  name: list',
    '-- migrate:up',
    '-- Up',
    '--down',
    '/*! only MySQL */',
    '/*+ a hint */',
  ])('keeps %s whole', (token) => {
    expect(tokensOf('a.sql', `${token}\n;`)).toEqual([token, ';'])
  })
})

describe('CSS', () => {
  test('is its words and marks, without comments', () => {
    expect(tokensOf('a.css', 'a,b{top:0/* Why\nso. */;}')).toEqual(['a', ',', 'b', '{', 'top:0', ';', '}'])
  })

  test.each([String.raw`"a \" /* b */"`, String.raw`'a \' /* b */'`, 'url(a  /*b*/)'])(
    'keeps %s whole',
    (token) => {
      expect(tokensOf('a.css', `${token};`)).toEqual([token, ';'])
    },
  )
})

test.each(['a.sql', 'a.css'])('an empty %s has no tokens', (file) => {
  expect(tokensOf(file, '')).toEqual([])
})

describe('a whole line that starts with #', () => {
  test.each([
    'a.yml',
    'a.yaml',
    'a.toml',
    'a.sh',
    'a.bash',
    'a.graphql',
    'a.gql',
    'Dockerfile',
    'a/Dockerfile',
    '.env',
    '.env.local',
  ])('is a comment in %s', (file) => {
    expect(tokensOf(file, '  # Why.\r\n\na # b\n')).toEqual(['a # b'])
  })

  test.each(['a.vue', 'a.svelte', 'a.sh.txt', 'my.env', 'Dockerfile.md'])(
    'is not known to be one in %s',
    (file) => {
      expect(tokensOf(file, '# Why.')).toBeUndefined()
    },
  )

  test.each(['#!/bin/sh', '# syntax=docker', '#escape=`', '#import "a"'])('is code in %s', (line) => {
    expect(tokensOf('Dockerfile', line)).toEqual([line])
  })

  test.each([
    'cat <<E',
    'a = """',
    "a = '''",
    "echo '",
    'ls \\',
    'ls \\ ',
    'a: |',
    'a: >-',
    'a: |+2  # Why.',
  ])('may be text after %s', (line) => {
    expect(tokensOf('a.yml', `first\n${line}\n# Text.`)).toContain('# Text.')
  })

  test.each([`a = "it's" 'a "b"'`, `a = "" ''`, 'a | b', 'a: <b>', 'a\\b'])(
    'is a comment after %s',
    (line) => {
      expect(tokensOf('a.yml', `${line}\n# Why.`)).toEqual([line])
    },
  )
})
