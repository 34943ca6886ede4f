import type { LatLon, Position } from '@shared/geo/earth'
import { takeoffOf, touchdownOf, type Plan, type Sortie } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Area } from '@shared/project/site'
import { isAnticlockwise } from '../degree-plane'
import { markup, type Markup } from './markup'
import { PALETTE, type Paint } from './palette'
import { describeRendezvous, rendezvousOf } from './rendezvous'
import { clockTime, driveAction } from './schedule'
import { shownZones } from './shown-zones'

/** KML 2.2, with the flights in the air. */
export function kmlText(project: Project, plan: Plan): string {
  const { fields, fence } = project.site
  const areas = fields.map((field) => placemark(field.name, 'field', polygon(field)))
  const zones = [
    ...shownZones(project).map((zone) =>
      zone.aboveCeiling
        ? placemark(`${zone.name} (above the ceiling)`, 'above-ceiling', polygon(zone))
        : placemark(zone.name, zone.kind, polygon(zone)),
    ),
    ...fence.map((ring) => placemark('Fence', 'fence', groundLine([...ring, ring[0]]))),
  ]
  const drives = plan.drives.map((drive) =>
    placemark(`${clockTime(drive.startS)} ${driveAction(drive, plan)}`, drive.kind, groundLine(drive.path)),
  )
  const stops = rendezvousOf(project, plan).map(
    (stop) =>
      markup`<Placemark><name>${stop.label}</name><description>${describeRendezvous(stop)}</description><Point>${onGround([stop.place])}</Point></Placemark>`,
  )
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>${project.name}</name>
${Object.entries(PALETTE).map(style)}
${folder('Fields', areas)}
${folder('Zones', zones)}
${plan.sorties.map((sortie, index) => sortieFolder(sortie, index, plan))}
${folder('Drives', drives)}
${folder('Rendezvous', stops)}
</Document></kml>
`.text
}

function sortieFolder(sortie: Sortie, index: number, { ground }: Plan): Markup {
  const altitudeMode = ground === 'terrain' ? 'absolute' : 'relativeToGround'
  const flown = (['multirotor', 'fixed-wing'] as const).flatMap((mode) => {
    const lines = sortie.legs
      .filter((leg) => leg.mode === mode)
      .map(
        ({ points }) => markup`<LineString><altitudeMode>${altitudeMode}</altitudeMode>${inAir(points)}</LineString>`,
      )
    return lines.length > 0
      ? placemark(`Flown as a ${mode}`, mode, markup`<MultiGeometry>${lines}</MultiGeometry>`)
      : []
  })
  const times = [takeoffOf(sortie), touchdownOf(sortie)].map(({ timeS }) => clockTime(timeS)).join(' to ')
  return folder(`Sortie ${index + 1}, ${times}`, flown)
}

export function style([id, colour]: [string, string]): Markup {
  const blueGreenRed = colour.replace(/#(..)(..)(..)/, '$3$2$1')
  return markup`<Style id="${id}"><LineStyle><color>ff${blueGreenRed}</color><width>2.5</width></LineStyle><PolyStyle><color>40${blueGreenRed}</color></PolyStyle></Style>`
}

function folder(name: string, placemarks: Markup[]): Markup {
  return markup`<Folder><name>${name}</name>\n${placemarks}\n</Folder>`
}

export function placemark(name: string, paint: Paint, geometry: Markup): Markup {
  return markup`<Placemark><name>${name}</name><styleUrl>#${paint}</styleUrl>${geometry}</Placemark>`
}

function polygon({ outline, holes }: Area): Markup {
  const ring = (corners: LatLon[]): Markup => {
    const closed = [...corners, corners[0]]
    return markup`<LinearRing>${onGround(isAnticlockwise(corners) ? closed : closed.reverse())}</LinearRing>`
  }
  const inner = holes.map((hole) => markup`<innerBoundaryIs>${ring(hole.outline)}</innerBoundaryIs>`)
  return markup`<Polygon><outerBoundaryIs>${ring(outline)}</outerBoundaryIs>${inner}</Polygon>`
}

function groundLine(path: LatLon[]): Markup {
  return markup`<LineString><tessellate>1</tessellate>${onGround(path)}</LineString>`
}

function onGround(places: LatLon[]): Markup {
  return inAir(places.map((place) => ({ ...place, altM: 0 })))
}

export function inAir(positions: Position[]): Markup {
  const tuples = positions.map(({ lat, lon, altM }) => `${lon.toFixed(8)},${lat.toFixed(8)},${altM.toFixed(1)}`)
  return markup`<coordinates>${tuples.join(' ')}</coordinates>`
}
