import type { ChosenFile, ExportFormat, FileState, ImportKind, Sample } from './files'

/** The event by which the desktop's menu hands the page a `FileCommand`. */
export const MENU_EVENT = 'oxturn-menu'

export type FileCommand =
  | { action: 'new' | 'open' | 'save' | 'save-as' | 'maps' | 'undo' | 'redo' }
  | { action: 'chosen'; file: ChosenFile }
  | { action: 'recent'; id: string }
  | { action: 'sample'; sample: Sample }
  | { action: 'import'; kind: ImportKind }
  | { action: 'export'; format: ExportFormat }

export interface MenuItem {
  label: string
  detail?: string
  /** Pressed with Ctrl, or Command on a Mac. */
  keys?: string
  command: FileCommand
}

export const PROJECT_ITEMS: MenuItem[] = [
  { label: 'New project', keys: 'N', command: { action: 'new' } },
  { label: 'Open…', keys: 'O', command: { action: 'open' } },
  { label: 'Save', keys: 'S', command: { action: 'save' } },
  { label: 'Save as…', keys: 'Shift+S', command: { action: 'save-as' } },
]

export const SAMPLE_ITEMS: MenuItem[] = [
  { label: 'Sample farm', detail: 'multirotor', command: { action: 'sample', sample: 'farm' } },
  { label: 'Four fields', detail: 'VTOL', command: { action: 'sample', sample: 'vtol-fields' } },
  { label: 'Hill roads', detail: 'road-bound UGV', command: { action: 'sample', sample: 'hill-roads' } },
]

export const IMPORT_ITEMS: MenuItem[] = [
  { label: 'More fields…', command: { action: 'import', kind: 'fields' } },
  { label: 'Single strips…', command: { action: 'import', kind: 'strips' } },
  { label: 'Roads…', command: { action: 'import', kind: 'roads' } },
  { label: 'No-fly zones…', command: { action: 'import', kind: 'noFlyZones' } },
  { label: 'No-landing zones…', command: { action: 'import', kind: 'noLandingZones' } },
  { label: 'Fence and rally points…', command: { action: 'import', kind: 'fence' } },
  { label: 'Terrain…', command: { action: 'import', kind: 'terrain' } },
  { label: 'Maps and imagery…', command: { action: 'maps' } },
]

export const EXPORT_ITEMS: MenuItem[] = [
  { label: 'Missions', detail: '.plan and .waypoints', keys: 'E', command: { action: 'export', format: 'missions' } },
  { label: 'Briefing', detail: 'a page to print', keys: 'P', command: { action: 'export', format: 'briefing' } },
  { label: 'Driver’s route', detail: 'GPX', command: { action: 'export', format: 'gpx' } },
  { label: 'Google Earth', detail: 'KML', command: { action: 'export', format: 'kml' } },
  { label: 'GIS', detail: 'GeoJSON', command: { action: 'export', format: 'geojson' } },
]

export function recentItems({ recent }: Pick<FileState, 'recent'>): MenuItem[] {
  return recent.map(({ id, name, folder }) => ({ label: name, detail: folder, command: { action: 'recent', id } }))
}
