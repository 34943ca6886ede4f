/** The one IPC channel between the preload script and main. */
export const CHANNEL = 'station'
