import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from '@testlevels/harness/scratch-checkout'
import { expect, test } from 'vitest'

const ROW = /^\| (\w+) \|.*\| `npx vitest run (.*)` \|$/gm
const rows = [...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(ROW)]

test.each(['unit', 'stub', 'integration', 'contract', 'e2e', 'browser'])(
  "the README's command for the %s level runs just the examples that its row links",
  async (level) => {
    const [row, , args] = rows.find(([, name]) => name === level)!
    const linked = row.match(/(?<=\()packages\/\w+\/test\/[^)]+/g)!.map((file) => join(ROOT, file))

    const listed = await run(ROOT, ['npx', 'vitest', 'list', ...args!.split(' '), '--filesOnly', '--json'])

    expect(JSON.parse(listed)).toEqual(
      expect.arrayContaining(linked.map((file) => ({ file, projectName: level }))),
    )
    expect(JSON.parse(listed)).toHaveLength(linked.length)
  },
)
