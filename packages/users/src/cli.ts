#!/usr/bin/env node
import { runCommandLine } from '@testlevels/service/http'
import { usersProgram } from './cli/program.ts'

await runCommandLine(usersProgram())
