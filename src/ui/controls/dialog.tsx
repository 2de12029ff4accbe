import { useEffect, useId, useRef, type ReactNode } from 'react';
import { common } from '../words/messages';
import { useText } from '../words/use-text';
import './dialog.css';

interface DialogProps {
  title: ReactNode;
  onClose(): void;
  /** A tall one leaves room for a list that drops down. A panel stands at the side. */
  shape?: 'box' | 'tall' | 'wide' | 'panel';
  children: ReactNode;
}

/** Modal while mounted. The focus returns to where it was on closing. */
export function Dialog({ title, onClose, shape = 'box', children }: DialogProps) {
  const t = useText();
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    if (!ref.current?.open) ref.current?.showModal();
    return () => void (opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
  }, []);
  return (
    <dialog
      ref={ref}
      className={`dialog dialog-${shape}`}
      aria-labelledby={titleId}
      onClose={(event) => event.target === ref.current && onClose()}
      onClick={(event) => shape === 'panel' && event.target === ref.current && onClose()}
    >
      <div className="dialog-content stack">
        <div className="dialog-head">
          <h2 id={titleId}>{title}</h2>
          <button className="bare-button dialog-close" aria-label={t(common.close)} onClick={onClose}>
            ×
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}

export function Confirm({
  title,
  action,
  onConfirm,
  onClose,
  children,
}: {
  title: string;
  action: string;
  onConfirm(): void;
  onClose(): void;
  children: ReactNode;
}) {
  const t = useText();
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <div className="row">
        <button className="button danger" onClick={onConfirm}>
          {action}
        </button>
        <button className="button" onClick={onClose}>
          {t(common.cancel)}
        </button>
      </div>
    </Dialog>
  );
}
