#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { InputError, messageOf } from '@shared/errors'
import { description, version } from '../../../package.json'

const EXIT_FAILED = 1
const EXIT_BAD_INPUT = 2

/** Loaded on demand, because loading them all would take a good part of `solve --seconds 1`. */
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  open: async () => (await import('./open')).addOpenCommand,
  serve: async () => (await import('./serve')).addServeCommand,
  plan: async () => (await import('./plan')).addPlanCommand,
  solve: async () => (await import('./solve')).addSolveCommand,
  gtsp: async () => (await import('./gtsp')).addGtspCommand,
  inspect: async () => (await import('./inspect')).addInspectCommand,
  sim: async () => (await import('./sim')).addSimCommand,
  fly: async () => (await import('./fly')).addFlyCommand,
  review: async () => (await import('./review')).addReviewCommand,
  logs: async () => (await import('./logs')).addLogsCommand,
  upload: async () => (await import('./upload')).addUploadCommand,
  download: async () => (await import('./download')).addDownloadCommand,
}

async function run(): Promise<void> {
  const program = new Command('oxturn').description(description).version(version).exitOverride()
  const words = process.argv.slice(2)
  const [name] = words
  for (const load of Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS)) (await load())(program)
  await program.parseAsync(words, { from: 'user' })
}

run().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT
    return
  }
  console.error(`oxturn: ${messageOf(error)}`)
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED
})
