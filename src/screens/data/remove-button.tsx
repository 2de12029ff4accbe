import { useState } from 'react';
import { Confirm } from '@/ui/controls/dialog';
import { useRemoval } from '@/ui/keeping/undo';
import type { Api } from '@/worker/api';

interface RemoveButtonProps {
  label: string;
  /** Of what goes. */
  name: string;
  /** Asks first: what was typed cannot be dropped in again. */
  warning?: string;
  step(api: Api): Promise<string>;
  /** It stands alone, and its label says all. */
  isProminent?: boolean;
}

export function RemoveButton({ label, name, warning, step, isProminent }: RemoveButtonProps) {
  const removal = useRemoval();
  const [isAsking, setAsking] = useState(false);
  const remove = () => {
    setAsking(false);
    removal(name, step);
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
