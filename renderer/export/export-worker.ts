import type { Project } from '../../shared/project/project';
import { exportTable, type ExportFormat } from '../../shared/tables/export/export-table';

export type ExportTask = (projectJson: string, format: ExportFormat, locale: string) => Uint8Array;

self.onmessage = ({ data: [projectJson, format, locale] }: MessageEvent<Parameters<ExportTask>>): void => {
  exportTable(JSON.parse(projectJson) as Project, format, locale).then((bytes) => self.postMessage(bytes), reportError);
};
