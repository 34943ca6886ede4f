#!/usr/bin/env node
import { CommanderError } from '@commander-js/extra-typings'
import { InputError, messageOf } from '@shared/errors'
import { loadProgram } from './program'

const EXIT_FAILED = 1
const EXIT_BAD_INPUT = 2

async function run(): Promise<void> {
  const words = process.argv.slice(2)
  await (await loadProgram(words[0])).parseAsync(words, { from: 'user' })
}

run().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT
    return
  }
  console.error(`oxturn: ${messageOf(error)}`)
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED
})
