import proj4 from 'proj4'

const GDA2020 = { geographic: 7844, zoneZero: 7800, firstZone: 46, lastZone: 59 }

/**
 * Datums by the names that Esri and GDAL give them, with the EPSG code of a system on each. A .prj file seldom carries
 * the shift to WGS 84, and of these datums proj4 knows none by name, or a wrong one.
 */
const DATUMS: [name: RegExp, code: number][] = [
  [/^Australian(_Geodetic_Datum)?_1966$/, 4202],
  [/^Australian(_Geodetic_Datum)?_1984$/, 4203],
  [/Belge_1972$/, 4313],
  [/^Deutsches_Hauptdreiecksnetz$/, 4314],
  [/^European(_Datum)?_1950$/, 4230],
  [/^(GGRS|Greek_Geodetic_Reference_System)_1987$/, 4121],
  [/^Hungarian(_Datum)?_1972$/, 4237],
  [/^IG05.*Intermediate/, 6990],
  [/^Israel(_1993)?$/, 4141],
  [/^(KKJ|Kartastokoordinaattijarjestelma_1966)$/, 4123],
  [/^Kuwait_Utility$/, 4319],
  [/^Monte_Mario$/, 4265],
  [/^(NGN|National_Geodetic_Network)$/, 4318],
  [/^(NTF|Nouvelle_Triangulation_Francaise)(_Paris)?$/, 4275],
  [/^Pulkovo_1942$/, 4284],
  [/^(RT_1990|Rikets_koordinatsystem_1990)$/, 4124],
  [/^South_American(_Datum)?_1969$/, 4618],
  [/^TM75$/, 4300],
  [/^Tokyo$/, 4301],
  [/^Vietnam_2000$/, 4756],
]

/** Codes to which the table gives no shift, or one that is hundreds of metres out, with the right one from EPSG. */
const SHIFTS: [codes: number[], towgs84: string][] = [
  // Israel's IG05/12
  [[6990, 6991], '23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262'],
  // Austria's MGI, counted from Ferro
  [[31_251, 31_252, 31_253, 31_281, 31_282, 31_283], '577.326,90.129,463.919,5.137,1.474,5.297,2.4232'],
  // Fatu Iva 72
  [[3303, 4688], '347.175,1077.618,2623.677,33.9058,-70.6776,9.4013,186.0647'],
]

/** What proj4 needs for an EPSG code, if the code is known. The table is large, so it is loaded on demand. */
export async function definitionOf(code: number): Promise<string | undefined> {
  const name = `EPSG:${code}`
  const { default: definitions } = await import('proj4js-definitions')
  const definition = definitions.find(([known]) => known === name)?.[1] ?? australianDefinition(code)
  if (!definition) return proj4.defs(name) ? name : undefined
  const shift = SHIFTS.find(([codes]) => codes.includes(code))?.[1]
  return shift ? `${definition.replace(/ \+towgs84=\S+/, '')} +towgs84=${shift}` : definition
}

/** A PROJ string, with what its `+init=epsg:` stands for put first, so that the rest overrules that. */
export async function withInitExpanded(text: string): Promise<string> {
  const init = /\+init=epsg:(\d+)/i.exec(text)
  if (!init) return text
  const [definition = '', rest] = [await definitionOf(Number(init[1])), text.replace(init[0], '').trim()]
  return rest === '' || definition.startsWith('+') ? `${definition} ${rest}`.trim() : rest
}

/** The WKT, with its datum's shift to WGS 84 where that is missing and known. */
export async function withDatumShift(wkt: string): Promise<string> {
  const datum = /\bDATUM\s*\[\s*"(?:D_)?([^"]*)"/.exec(wkt)
  const code = DATUMS.find(([name]) => name.test(datum?.[1] ?? ''))?.[1]
  if (!datum || !code || wkt.includes('TOWGS84')) return wkt
  const shift = /towgs84=(\S+)/.exec((await definitionOf(code)) ?? '')?.[1]
  return wkt.replace(datum[0], `${datum[0]},TOWGS84[${shift}]`)
}

/** Australia's present datum is newer than the table. */
function australianDefinition(code: number): string | undefined {
  if (code === GDA2020.geographic) return '+proj=longlat +ellps=GRS80'
  const zone = code - GDA2020.zoneZero
  return zone >= GDA2020.firstZone && zone <= GDA2020.lastZone
    ? `+proj=utm +zone=${zone} +south +ellps=GRS80`
    : undefined
}
