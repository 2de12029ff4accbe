import { useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useApi } from '../answers/use-api';
import { expectFiles, useImportFiles } from './import-store';

export function FileButton({
  className = 'button',
  accept,
  label,
  isForAnyScreen,
  children,
}: {
  className?: string;
  accept?: string;
  label?: string;
  /** Its field goes last in the page, so that a screen's own comes first. */
  isForAnyScreen?: boolean;
  children: ReactNode;
}) {
  const input = useRef<HTMLInputElement>(null);
  const api = useApi();
  const importFiles = useImportFiles();
  const choose = () => {
    input.current?.click();
    expectFiles(api);
  };
  const field = (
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
  );
  return (
    <>
      <button className={className} aria-label={label} onClick={choose}>
        {children}
      </button>
      {isForAnyScreen ? createPortal(field, document.body) : field}
    </>
  );
}
