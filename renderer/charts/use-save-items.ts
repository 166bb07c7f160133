import type { MenuItem } from '../controls/menu-item';
import { useNoticeStore } from '../stores/notices';
import { useProjectStore } from '../stores/project';
import { chartPng, chartSvg, type ChartPicture } from './chart-image';

/** The menu items "`action` as PNG…" and "`action` as SVG…". `name` ends the file's name. */
export function useSaveItems(action: string, name: () => string, picture: () => ChartPicture | undefined): MenuItem[] {
  const projects = useProjectStore();
  const notices = useNoticeStore();

  async function save(extension: 'png' | 'svg'): Promise<void> {
    const drawn = picture();
    if (!drawn) return;
    const saved = await window.dueline.invoke('saveExport', {
      fileName: `${projects.project.name} ${name()}.${extension}`,
      content: extension === 'png' ? chartPng(drawn) : chartSvg(drawn),
    });
    if (saved) notices.tell(`Saved ${saved}`);
  }

  return (['png', 'svg'] as const).map((extension) => ({
    label: `${action} as ${extension.toUpperCase()}…`,
    run: () => save(extension),
  }));
}
