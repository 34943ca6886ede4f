#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { InputError, messageOf } from '@shared/errors'
import { description, version } from '../../../package.json'
import { addDownloadCommand } from './download'
import { addGtspCommand } from './gtsp'
import { addInspectCommand } from './inspect'
import { addOpenCommand } from './open'
import { addPlanCommand } from './plan'
import { addServeCommand } from './serve'
import { addSimCommand } from './sim'
import { addSolveCommand } from './solve'
import { addUploadCommand } from './upload'

const EXIT_FAILED = 1
const EXIT_BAD_INPUT = 2

const program = new Command('oxturn').description(description).version(version).exitOverride()
addOpenCommand(program)
addServeCommand(program)
addPlanCommand(program)
addSolveCommand(program)
addGtspCommand(program)
addInspectCommand(program)
addSimCommand(program)
addUploadCommand(program)
addDownloadCommand(program)

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT
    return
  }
  console.error(`oxturn: ${messageOf(error)}`)
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED
})
