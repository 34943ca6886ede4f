const RAD = Math.PI / 180

/** A .prj may go on to a vertical system, after the horizontal one or compounded with it. */
export function horizontalPart(wkt: string): string {
  const start = wkt.search(/\b(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\s*\[/)
  let depth = 0
  for (let end = start; start >= 0 && end < wkt.length; end++) {
    if (wkt[end] === '[') depth++
    if (wkt[end] === ']' && --depth === 0) return wkt.slice(start, end + 1)
  }
  return wkt
}

/** The EPSG code that a WKT gives for its whole system. */
export function codeIn(wkt: string): number | undefined {
  const code = /\b(?:AUTHORITY|ID)\s*\[\s*"EPSG"\s*,\s*"?(\d+)"?\s*\]\s*\]$/.exec(wkt)?.[1]
  return code === undefined ? undefined : Number(code)
}

/** The WKT in words that proj4 takes rightly, or undefined where there are none. It skips any word it does not know. */
export function forProj4(wkt: string): string | undefined {
  // A site grid, a Transverse Mercator that points south, and two methods whose parameters it loses in WKT 2.
  if (/^LOCAL_CS|^ENGCRS|South.Orientated|METHOD\s*\[\s*"(Hotine|Mercator|Popular)/.test(wkt)) return undefined
  const renamed = wkt
    .replace(/"Longitude_Of_Origin"/i, '"Central_Meridian"')
    // Under the southern name, it takes the pole from the sign of the standard parallel.
    .replace(/"Stereographic_North_Pole"/i, '"Stereographic_South_Pole"')
  // The latitude of true scale of Esri's Mercator, which proj4 would take for that of its origin.
  return /"Mercator"/i.test(wkt)
    ? renamed.replace(/"Standard_Parallel_1"\s*,([^\]]+)/i, (_, degrees) => `"lat_ts",${Number(degrees) * RAD}`)
    : renamed
}
