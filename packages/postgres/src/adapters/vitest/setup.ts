// The plugin adds this to each project's set-up files.
import { inject } from 'vitest'
import { setUpFile } from './set-up-file.ts'
import { SETTINGS_KEY } from '../../core/protocol.ts'

await setUpFile(inject(SETTINGS_KEY as never))
