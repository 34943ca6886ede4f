import { Command } from '@commander-js/extra-typings'
import { description, version } from '../../../package.json'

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

/** With only the command of this name, if there is one, and else with them all. */
export async function loadProgram(name = ''): Promise<Command> {
  const program = new Command('oxturn').description(description).version(version).exitOverride()
  for (const load of Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS)) (await load())(program)
  return program
}
