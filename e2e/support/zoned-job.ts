import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { tiffFile } from '../../src/main/formats/testing/rasters'
import { LocalFrame } from '../../src/shared/geo/local-frame'
import { distance, nearestOnSegment } from '../../src/shared/geo/point'

type Metres = [east: number, north: number]

const MARGIN_M = 15
export const MAST_RADIUS_M = 30
const QUARRY_RADIUS_M = 0.03 * 1852

interface Layout {
  origin: { lat: number; lon: number }
  mast: Metres
  quarry: Metres
  powerLine: [Metres, Metres]
  road: Metres[]
}

/** A job's files, with zones as pilots get them: a bare point, a line, and airspace both low and high. */
class ZonedJob {
  readonly masts: string
  readonly powerLine: string
  readonly airspace: string
  readonly roads: string
  private readonly frame: LocalFrame

  constructor(
    folder: string,
    readonly fields: string,
    readonly terrain: string,
    private readonly layout: Layout,
  ) {
    this.frame = new LocalFrame(layout.origin)
    const lonLat = (point: Metres) => lonLatOf(this.frame, point)
    const [lon, lat] = lonLat(layout.quarry).map((degrees) => degrees.toFixed(7))
    const circle = (radiusNm: number) => `V X=${lat} N ${lon} E\nDC ${radiusNm}`
    const line = layout.powerLine.map(lonLat).join(' ')
    this.masts = save(folder, 'masts.csv', `name,lon,lat\nMast,${lonLat(layout.mast)}`)
    this.powerLine = save(
      folder,
      'power.kml',
      `<kml><Placemark><name>Power line</name><LineString><coordinates>${line}</coordinates></LineString></Placemark></kml>`,
    )
    this.airspace = save(
      folder,
      'airspace.txt',
      `AC R\nAN Quarry\nAL GND\nAH 1000ft AGL\n${circle(0.03)}\n\nAC D\nAN Shelf\nAL 3500ft AMSL\nAH FL95\n${circle(0.12)}`,
    )
    this.roads = save(
      folder,
      'roads.geojson',
      JSON.stringify({ type: 'LineString', coordinates: layout.road.map(lonLat) }),
    )
  }

  /** For Review's track as CSV. It is held against the shapes as they were meant, not as they were read. */
  expectMarginKept(csv: string) {
    const [heading, ...rows] = csv
      .trim()
      .split(/\r?\n/)
      .map((row) => row.split(','))
    const [vehicle, lat, lon] = [/^vehicle/i, /^lat/i, /^lon/i].map((name) =>
      heading.findIndex((cell) => name.test(cell)),
    )
    const track = rows
      .filter((row) => row[vehicle].startsWith('UAV'))
      .map((row) => this.frame.toLocal({ lat: Number(row[lat]), lon: Number(row[lon]) }))
    const [mast, quarry, from, to] = [this.layout.mast, this.layout.quarry, ...this.layout.powerLine].map(([x, y]) => ({
      x,
      y,
    }))
    const nearest = (gapOf: (point: typeof mast) => number) =>
      track.reduce((least, point) => Math.min(least, gapOf(point)), Infinity)
    const gapsM = {
      mast: nearest((point) => distance(point, mast) - MAST_RADIUS_M),
      quarry: nearest((point) => distance(point, quarry) - QUARRY_RADIUS_M),
      powerLine: nearest((point) => distance(point, nearestOnSegment(point, from, to))),
    }
    for (const [zone, gapM] of Object.entries(gapsM)) {
      expect(gapM, zone).toBeGreaterThan(MARGIN_M)
      // The shelf lies over the quarry, so this also shows that it was flown under.
      expect(gapM, zone).toBeLessThan(MARGIN_M + 15)
    }
  }
}

/** A hillside that takes two sorties. */
export function ownJob(folder: string): ZonedJob {
  const origin = { lat: 47, lon: 9 }
  const corners: Metres[] = [
    [0, 0],
    [620, 0],
    [600, 440],
    [0, 420],
    [0, 0],
  ]
  const coordinates = [corners.map((corner) => lonLatOf(new LocalFrame(origin), corner))]
  const heightAt = (column: number, row: number) => 500 + 25 * Math.sin(column / 14) + 0.4 * row
  const { bytes } = tiffFile('', { size: 160, corner: [8.98, 47.02], step: 0.00025, heightAt })
  const fields = save(folder, 'hillside.geojson', JSON.stringify({ type: 'Polygon', coordinates }))
  return new ZonedJob(folder, fields, save(folder, 'hill.tif', bytes), {
    origin,
    mast: [90, 190],
    quarry: [300, 150],
    powerLine: [
      [-60, 90],
      [120, 60],
    ],
    road: [
      [-100, -30],
      [660, -30],
      [650, 480],
    ],
  })
}

/** A QGroundControl survey near Marburg, over its real terrain. The zones and the road are invented. */
export function marburgJob(folder: string, data: string): ZonedJob {
  const [fields, terrain] = ['missions/survey-germany.plan', 'terrain/marburg-dem.tif'].map((file) =>
    join(data, 'data', file),
  )
  return new ZonedJob(folder, fields, terrain, {
    origin: { lat: 50.8396, lon: 8.679 },
    mast: [-200, 50],
    quarry: [150, -50],
    powerLine: [
      [-100, 500],
      [0, 150],
    ],
    road: [
      [-600, 100],
      [-600, -470],
      [600, -470],
      [600, 470],
    ],
  })
}

function lonLatOf(frame: LocalFrame, [x, y]: Metres): number[] {
  const { lat, lon } = frame.toLatLon({ x, y })
  return [lon, lat]
}

function save(folder: string, name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}
