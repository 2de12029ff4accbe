import { useState } from 'react';
import { Confirm } from '@/ui/controls/dialog';
import { useRemoval } from '@/ui/keeping/undo';
import type { Api } from '@/worker/api';
import type { Ticket } from '@/worker/removals';

interface RemoveButtonProps {
  label: string;
  name: string;
  /** What goes, where the name alone would say too much. */
  what?: string;
  /** Asks first: what was typed cannot be dropped in again. */
  warning?: string;
  step(api: Api): Promise<Ticket>;
  /** It stands alone, and its label says all. */
  isProminent?: boolean;
}

export function RemoveButton({ label, name, what = name, warning, step, isProminent }: RemoveButtonProps) {
  const removal = useRemoval();
  const [isAsking, setAsking] = useState(false);
  const remove = () => {
    setAsking(false);
    removal(what, step);
  };
  return (
    <>
      <button
        className={isProminent ? 'button danger' : 'link-button'}
        aria-label={isProminent ? undefined : `${label}: ${name}`}
        onClick={() => (warning ? setAsking(true) : remove())}
      >
        {label}
      </button>
      {isAsking && (
        <Confirm title={`${label}?`} action={label} onConfirm={remove} onClose={() => setAsking(false)}>
          {warning}
        </Confirm>
      )}
    </>
  );
}
