#!/usr/bin/env node
import { stopSignal } from '@testlevels/runtime'
import { runCommandLine } from '@testlevels/service/http'
import { createUploadProgram } from './cli/program.ts'

await runCommandLine(createUploadProgram(stopSignal))
