import { expect, test } from 'vitest'
import { optionProblems, subcommands } from './options.ts'

const HELP = `Usage: notes [options] [command]

Options:
  -p, --port <n>  where to listen (default: 3000, env:
                  PORT)
  -h, --help      print this

Commands:
  serve [options]  serve the notes
                   until stopped
  sign-in          get a token
  help [command]   print this

Examples:
  notes serve | jq --compact-output
`

function problems({ manual = '`--port`, `PORT` and `NOTES_TOKEN`', ...changes } = {}) {
  return optionProblems({
    name: 'notes',
    help: HELP,
    source: 'const { NOTES_TOKEN, PATH } = { NOTES_TOKEN: process.env.NOTES_TOKEN, PATH: process.env.PATH }',
    tests: `run(['--port', '0', '--help'], { PORT: '1', NOTES_TOKEN: 'a' })`,
    manual: { path: 'README.md', text: manual },
    ...changes,
  })
}

test('finds nothing when every flag and variable has a test and is in the manual', () => {
  expect(problems()).toEqual([])
})

test('names each flag and variable that no test uses', () => {
  expect(problems({ tests: '' })).toEqual([
    'notes has --port, which no test uses',
    'notes has --help, which no test uses',
    'notes has PORT, which no test uses',
    'notes has NOTES_TOKEN, which no test uses',
  ])
})

test('names each flag and variable that the manual lacks', () => {
  expect(problems({ manual: '`PORT`' })).toEqual([
    'notes has --port, which README.md lacks',
    'notes has NOTES_TOKEN, which README.md lacks',
  ])
})

test('does not take a longer name for a mention', () => {
  expect(problems({ manual: '`--port-file`, `S3_PORT` and `NOTES_TOKEN`' })).toEqual([
    'notes has --port, which README.md lacks',
    'notes has PORT, which README.md lacks',
  ])
})

test('does not take a comment for a test', () => {
  const tests = `// --port is still to do\nrun(['--help'], { PORT: '1', NOTES_TOKEN: 'a' })`

  expect(problems({ tests })).toEqual(['notes has --port, which no test uses'])
})

test('leaves out a variable that the source only sets', () => {
  expect(problems({ source: `process.env.NO_COLOR = '1'` })).toEqual([])
})

test('lists the subcommands of a help text', () => {
  expect(subcommands(HELP)).toEqual(['serve', 'sign-in'])
})
