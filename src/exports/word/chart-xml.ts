// What the library has no option for: category labels at the chart's edge, clear of bars that go below zero.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

const CHART = /^word\/charts\/chart\d+\.xml$/;
const CATEGORY_LABELS = /(<c:catAx>.*?<c:tickLblPos val=")\w+/s;

export function withLabelsAtEdge(file: Uint8Array): Uint8Array<ArrayBuffer> {
  const parts = unzipSync(file, { filter: ({ name }) => !name.endsWith('/') });
  for (const [path, bytes] of Object.entries(parts)) {
    if (CHART.test(path)) parts[path] = strToU8(strFromU8(bytes).replace(CATEGORY_LABELS, '$1low'));
  }
  return zipSync(parts) as Uint8Array<ArrayBuffer>;
}
