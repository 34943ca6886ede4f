import { strToU8, zipSync } from 'fflate'
import type { ExportFormat, FileContent } from '@shared/files'
import { sortieMission } from '@shared/mission/sortie-mission'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { portableName } from '../../formats/export/file-name'
import { DOCUMENTS, planFiles } from '../../formats/export/plan-files'
import type { Warn } from '../../formats/read-options'

export function planDownload(project: Project, plan: Plan, format: ExportFormat, warn: Warn): FileContent {
  const stem = portableName(project.name, 'Project')
  if (format !== 'missions') {
    const { name, write } = DOCUMENTS[format]
    return download(`${stem} ${name}`, write(project, plan))
  }
  const entries = planFiles(project, plan).map(({ name, text }) => [name, strToU8(text)])
  const warnings = plan.sorties.flatMap((_, index) => sortieMission(project, plan, index).warning ?? [])
  if (warnings.length > 0) warn(warnings.join(' '))
  return download(`${stem} missions.zip`, zipSync(Object.fromEntries(entries)))
}

export function download(name: string, content: Uint8Array | string): FileContent {
  return { name, base64: Buffer.from(content).toString('base64') }
}
