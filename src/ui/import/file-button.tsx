import { useRef, type ReactNode } from 'react';
import { useApi } from '../answers/use-api';
import { useImportFiles } from './import-store';

export function FileButton({
  className = 'button',
  accept,
  label,
  children,
}: {
  className?: string;
  accept?: string;
  label?: string;
  children: ReactNode;
}) {
  const input = useRef<HTMLInputElement>(null);
  const api = useApi();
  const importFiles = useImportFiles();
  const choose = () => {
    input.current?.click();
    void api.files.loadReaders();
  };
  return (
    <>
      <button className={className} aria-label={label} onClick={choose}>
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
