import { useRef, type ReactNode } from 'react';

const LARGEST = 1e6;

interface OpenTextFileProps {
  className: string;
  onOpen(content: Uint8Array, name: string): void;
  children: ReactNode;
}

/** A button that reads one small JSON file. */
export function OpenTextFile({ className, onOpen, children }: OpenTextFileProps) {
  const input = useRef<HTMLInputElement>(null);
  const open = async (file: File) => onOpen(new Uint8Array(await file.slice(0, LARGEST).arrayBuffer()), file.name);
  return (
    <>
      <button type="button" className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        accept=".json"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void open(file);
          target.value = '';
        }}
      />
    </>
  );
}
