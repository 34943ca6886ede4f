type Stored = Record<string, unknown>

/** Brings a stored record to today's version. Whatever is amiss in it is left for the schema to name. */
export function migrateRecord(stored: Stored): Stored {
  return stored.version === 1 ? fromVersion1(stored) : stored
}

/** Version 1 kept the aircraft's keys at the top, and counted all that was flown as photographed. */
function fromVersion1(stored: Stored): Stored {
  const { edition, phase, sortie, carrier, recovery, mark, drain, isBatteryLatched, ugvs, ...rest } = stored
  const added = { gaugeError: 0, photos: 0, isCameraSilent: false }
  return {
    ...rest,
    version: 2,
    revision: edition,
    aircraft: { phase, sortie, carrier, diversion: recovery, mark, drain, isBatteryLatched, ...added },
    ugvs: Array.isArray(ugvs) ? ugvs.map((ugv) => ({ ...ugv, phase: ugv?.run ? 'driving' : 'parked' })) : ugvs,
    photographed: rest.covered,
  }
}
