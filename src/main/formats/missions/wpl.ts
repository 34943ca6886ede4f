import { InputError } from '@shared/errors'
import type { MissionItem } from '@shared/mission/mission'
import { within } from '../input'
import { checkCount, MAX_MISSION_ITEMS } from '../limits'
import { parseDecimal } from '../numbers'
import { COMMAND, fileFrame, FRAME } from './commands'
import { checkPosition, hasPosition, type MissionFile } from './stored-mission'

const COLUMNS = 12
const HEADER = /^(?:sep=.\s+)?[\s",;]*QGC[\s",;]+WPL[\s",;]+(\d+)/i

export function isWpl(head: string): boolean {
  return HEADER.test(head)
}

/** QGC WPL 110, which has no place for the fence and rally points beside a mission. */
export function wplText({ home = { lat: 0, lon: 0, altM: 0 }, items }: MissionFile): string {
  const first: MissionItem = {
    ...home,
    command: COMMAND.NAV_WAYPOINT,
    frame: FRAME.GLOBAL,
    params: [0, 0, 0, 0],
    autocontinue: true,
  }
  const rows = [first, ...items].map(({ command, frame, params, lat, lon, altM, autocontinue }, index) => {
    const values = [...params, lat, lon, altM].map((value) => value.toFixed(8))
    return [index, index === 0 ? 1 : 0, fileFrame(frame), command, ...values, autocontinue ? 1 : 0].join('\t')
  })
  return ['QGC WPL 110', ...rows, ''].join('\n')
}

export function parseWpl(text: string): MissionFile {
  const version = HEADER.exec(text.trimStart())?.[1]
  if (version !== '110') throw new InputError(`This is QGC WPL ${version}; only version 110 can be read.`)
  const lines = text.split('\n').map((line, index) => ({ number: index + 1, content: line.replace(/#.*/, '').trim() }))
  const rows = lines.filter(({ content }) => /[^\s",;]/.test(content) && !content.startsWith('sep=')).slice(1)
  checkCount('mission items', rows.length, MAX_MISSION_ITEMS)
  // Home is item 0, so a file that counts from 1 has left it out.
  const firstIndex = rows.length > 0 && cellsOf(rows[0].content)[0] === '1' ? 1 : 0
  const all = rows.map(({ number, content }, index) =>
    within(`line ${number}`, () => parseRow(content, firstIndex + index)),
  )

  const fence = all.filter(
    ({ command }) => command >= COMMAND.NAV_FENCE_RETURN_POINT && command <= COMMAND.NAV_FENCE_CIRCLE_EXCLUSION,
  )
  const rally = all.filter(({ command }) => command === COMMAND.NAV_RALLY_POINT)
  const apart = new Set([...fence, ...rally])
  const items = all.filter((item) => !apart.has(item))
  if (firstIndex === 1) {
    if (!looksLikeHome(items)) return { items, fence, rally }
    throw new InputError('Item 1 looks like home, which would be flown to at ground level. Number the rows from 0.')
  }
  if (!isHomeRow(all[0])) return { items: items.map(countedFromHome), fence, rally }
  const [first, ...rest] = items
  const { lat, lon, altM } = first
  return { ...(hasPosition(first) && { home: { lat, lon, altM } }), items: rest, fence, rally }
}

/** Some tools leave home as a blank row, and some scripts begin with the take-off instead. */
function isHomeRow(row: MissionItem | undefined): boolean {
  return row?.command === COMMAND.NAV_WAYPOINT || row?.command === 0
}

/** Home is the one waypoint above sea level, before a take-off or in a mission whose other heights are relative. */
function looksLikeHome([first, ...rest]: MissionItem[]): boolean {
  const isUnlikeIt = (item: MissionItem): boolean =>
    item.command === COMMAND.NAV_TAKEOFF || (hasPosition(item) && item.frame !== first.frame)
  return isHomeRow(first) && fileFrame(first.frame) === FRAME.GLOBAL && rest.some(isUnlikeIt)
}

function countedFromHome(item: MissionItem): MissionItem {
  const [target, ...rest] = item.params
  return item.command === COMMAND.DO_JUMP ? { ...item, params: [target + 1, ...rest] } : item
}

/** A comma marks decimals where something else parts the cells, and inside quotes. */
function cellsOf(row: string): string[] {
  const spaced = row.match(/[^\s;"]+/g) ?? []
  const isSpaced = spaced.length > COLUMNS / 2 && !spaced.some((cell) => cell.endsWith(','))
  if (isSpaced) return spaced
  const unquoted = /^"[^"]*"$/.test(row) ? row.slice(1, -1) : row
  return Array.from(unquoted.matchAll(/"([^"]+)"|[^\s;,"]+/g), ([cell, quoted]) => quoted?.trim() ?? cell)
}

function parseRow(row: string, expectedIndex: number): MissionItem {
  const values = cellsOf(row).map(parseValue)
  if (values.length !== COLUMNS) throw new InputError(`A mission item has ${COLUMNS} values, not ${values.length}.`)
  const [index, , frame, command, p1, p2, p3, p4, lat, lon, altM, autocontinue] = values
  if (![frame, command].every((value) => Number.isInteger(value) && value >= 0)) {
    throw new InputError('The frame and the command must be whole numbers.')
  }
  // Jumps go by these numbers, and a gap may be a lost row.
  if (index !== expectedIndex) throw new InputError(`Item ${index} stands where item ${expectedIndex} should be.`)
  return checkPosition({ command, frame, params: [p1, p2, p3, p4], lat, lon, altM, autocontinue: autocontinue !== 0 })
}

function parseValue(cell: string): number {
  const value = parseDecimal(cell)
  if (Number.isNaN(value) && !/^-?nan$/i.test(cell)) throw new InputError(`"${cell}" is not a number.`)
  return value
}
