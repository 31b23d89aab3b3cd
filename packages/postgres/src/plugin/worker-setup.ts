// The plugin adds this to each project's set-up files.
import { beforeAll, inject } from 'vitest'
import { beforeFixtures } from './before-fixtures.ts'
import { setUpFile } from './set-up-file.ts'
import { SETTINGS_KEY } from './protocol.ts'

await setUpFile(inject(SETTINGS_KEY as never), { beforeAll, beforeFixtures })
