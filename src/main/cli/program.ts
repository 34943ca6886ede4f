import { Command, type CommandUnknownOpts } from '@commander-js/extra-typings'
import { description, version } from '../../../package.json'
import { warnOnConsole } from '../formats/read-options'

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
  restore: async () => (await import('./restore')).addRestoreCommand,
}

/** With only the command of this name, if there is one, and else with them all. */
export async function loadProgram(name = ''): Promise<Command> {
  const program = new Command('oxturn').description(description).version(version).exitOverride()
  for (const load of Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS)) (await load())(program)
  warnOfRepeats(program)
  return program
}

/** Of an option that takes one value, Commander keeps the last in silence. */
function warnOfRepeats(command: CommandUnknownOpts): void {
  for (const option of command.options) {
    let earlier: string | undefined
    command.on(`option:${option.name()}`, (text?: string) => {
      const isList = Array.isArray(command.getOptionValue(option.attributeName()))
      if (earlier !== undefined && earlier !== text && !isList) {
        warnOnConsole(`${option.long} takes one value, so "${text}" replaces "${earlier}".`)
      }
      earlier = text
    })
  }
  command.commands.forEach(warnOfRepeats)
}
