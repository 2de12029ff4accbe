// What has to go with the data when it is passed on.
import { MONITOR_TERMS } from '@/statements/monitor-paths';

export const NOTICE_PATH = 'pack-notice.txt';

export function dataNotice(credit: string, isFromMonitor: boolean): string {
  const czech = [
    `Zdroj dat: ${credit}`,
    isFromMonitor && `Podmínky užití dat z MONITORu: ${MONITOR_TERMS}`,
    'Součty, ukazatele a známky počítá Kondice, nikoli poskytovatel dat.',
  ];
  const english = [
    `Source of the data: ${credit}`,
    isFromMonitor && `Terms of use of MONITOR’s data: ${MONITOR_TERMS}`,
    'Sums, indicators and grades are worked out by Kondice, not by the data’s publisher.',
  ];
  // Static hosts often name no encoding for plain text, and a browser then needs the mark.
  return `\ufeff${[czech, english].map((lines) => lines.filter(Boolean).join('\n')).join('\n\n')}\n`;
}
