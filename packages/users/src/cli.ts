#!/usr/bin/env node
import { runCommandLine } from '@testlevels/http'
import { usersProgram } from './cli/program.ts'

await runCommandLine(usersProgram())
