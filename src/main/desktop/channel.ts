/** The IPC channel between the page and the station. */
export const CHANNEL = 'station'
/** For the preload script alone, which tells main where a file is that the user has picked or dropped. */
export const ADMIT_CHANNEL = 'admit'
/** For an export, which main writes where the user says. */
export const EXPORT_CHANNEL = 'export'
