import { strToU8, zipSync } from 'fflate'
import type { ExportFormat, FileContent } from '@shared/files'
import { exportWarnings } from '@shared/mission/export-warnings'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { portableName } from '../../formats/export/file-name'
import { DOCUMENTS, planFiles, sortieMissions } from '../../formats/export/plan-files'
import type { Warn } from '../../formats/read-options'

export function planDownload(project: Project, plan: Plan, format: ExportFormat, warn: Warn): FileContent {
  const stem = portableName(project.name, 'Project')
  if (format !== 'missions') {
    const { name, write } = DOCUMENTS[format]
    return download(`${stem} ${name}`, write(project, plan))
  }
  const missions = sortieMissions(project, plan)
  const entries = planFiles(project, plan, missions).map(({ name, text }) => [name, strToU8(text)])
  const warnings = [
    ...missions.flatMap(({ warning }) => warning ?? []),
    ...missions.flatMap((mission, index) => exportWarnings(mission, `Sortie ${index + 1}`)),
  ]
  if (warnings.length > 0) warn(warnings.join(' '))
  return download(`${stem} missions.zip`, zipSync(Object.fromEntries(entries)))
}

export function download(name: string, content: Uint8Array | string): FileContent {
  return { name, base64: Buffer.from(content).toString('base64') }
}
