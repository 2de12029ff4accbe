import { useEffect, useState } from 'react';
import { expectFiles, useImportFiles } from '@/ui/import/import-store';
import { useApi } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';
import './import.css';

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const child of batch) if (!child.name.startsWith('.')) files.push(...(await filesIn(child)));
  }
}

/** A dropped folder stands for the files in it. */
function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory)
    ? Promise.all(entries.map(filesIn)).then((lists) => lists.flat())
    : Promise.resolve([...files]);
}

/** Text comes first, because a spreadsheet also offers a picture of what was copied. */
function pastedFiles(data: DataTransfer): File[] {
  const html = data.getData('text/html');
  const plain = data.getData('text/plain');
  if (plain.trim().includes('\n'))
    return [
      /<table/i.test(html) && !plain.includes('\t')
        ? new File([html], 'clipboard.html')
        : new File([plain], 'clipboard.txt'),
    ];
  return [...data.files];
}

/** Files can be dropped, and text pasted, anywhere on the page. */
export function DropAnywhere() {
  const t = useText();
  const api = useApi();
  const importFiles = useImportFiles();
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = <Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => void) =>
      addEventListener(name, listener, { signal: listening.signal });
    on('dragenter', ({ dataTransfer }) => dataTransfer?.types.includes('Files') && expectFiles(api));
    on('dragover', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    });
    on('dragleave', ({ relatedTarget }) => relatedTarget || setDragging(false));
    on('drop', (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(false);
      void droppedFiles(event.dataTransfer).then(importFiles);
    });
    on('paste', ({ target, clipboardData }) => {
      const isTyping = target instanceof Element && target.closest('input, textarea, dialog');
      if (clipboardData && !isTyping) importFiles(pastedFiles(clipboardData));
    });
    return () => listening.abort();
  }, [api, importFiles]);
  return dragging && <div className="drop-veil">{t(m.dropHere)}</div>;
}
