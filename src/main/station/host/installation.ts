import { homedir } from 'node:os'
import { join } from 'node:path'

const root = join(__dirname, '..', '..')

/** Where the built app's parts are. This code runs from out/main. */
export const INSTALLATION = {
  root,
  interface: join(root, 'out', 'renderer'),
  preload: join(root, 'out', 'preload', 'preload.js'),
  icon: join(root, 'resources', 'icon.png'),
  samples: join(root, 'resources', 'samples'),
}

/** Holds the flight recordings, the autosaves, the maps and the diagnostic log. */
export const DATA_FOLDER = process.env.OXTURN_HOME || join(homedir(), 'Oxturn')
export const RECORDINGS = 'flights'
export const JOURNALS = 'surveys'
