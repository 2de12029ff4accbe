import { useRef, type ReactNode } from 'react';
import { useImportFiles } from './import-store';

export function FileButton({
  className = 'button',
  accept,
  children,
}: {
  className?: string;
  accept?: string;
  children: ReactNode;
}) {
  const input = useRef<HTMLInputElement>(null);
  const importFiles = useImportFiles();
  return (
    <>
      <button className={className} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        multiple={accept === undefined}
        accept={accept}
        hidden
        onChange={({ target }) => {
          importFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
