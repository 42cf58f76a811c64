import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useAction } from '../api/queries.ts';
import { faultsOf } from '../api/request.ts';
import { Form } from './form.tsx';
import { toast } from './toast.tsx';
import type { Values } from './values.ts';

interface DialogButtonProps {
  label: string;
  /** Over the dialog, if not the button's label. */
  title?: string | undefined;
  className?: string;
  children(close: () => void): ReactNode;
}

/** The browser's own dialog, which keeps the focus inside, closes on Escape and gives the focus back. */
export function DialogButton({ label, title = label, className, children }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const close = (): void => dialog.current?.close();
  useEffect(() => {
    if (open && !dialog.current?.open) dialog.current?.showModal();
  }, [open]);
  return (
    <>
      <button type="button" className={className} onClick={() => setOpen(true)}>
        {label}
      </button>
      {open && (
        <dialog ref={dialog} aria-labelledby={id} onClose={() => setOpen(false)}>
          <h2 id={id}>{title}</h2>
          {children(close)}
        </dialog>
      )}
    </>
  );
}

interface FormButtonProps extends Omit<DialogButtonProps, 'children'> {
  /** On the button that sends the form, if not the label of the one that opens it. */
  submit?: string;
  /** Gives what to tell the user once it is done. */
  onSubmit(values: Values): Promise<string>;
  children?: ReactNode;
}

export function FormButton({ submit, onSubmit, children, ...button }: FormButtonProps): ReactNode {
  return (
    <DialogButton {...button}>
      {(close) => (
        <Form
          submit={submit ?? button.label}
          onSubmit={(values) => onSubmit(values).then(toast).then(close)}
          onCancel={close}
        >
          {children}
        </Form>
      )}
    </DialogButton>
  );
}

interface ConfirmButtonProps {
  label: string;
  title: string;
  act(): Promise<string>;
  /** What it will do. */
  children: ReactNode;
}

/** An action in a table's row that is explained before it is done. */
export function ConfirmButton({ act, children, ...button }: ConfirmButtonProps): ReactNode {
  return (
    <FormButton {...button} className="small" onSubmit={act}>
      <p>{children}</p>
    </FormButton>
  );
}

/** Does something at once, and says how it went. */
export function ActionButton({
  act,
  className,
  children,
}: {
  act(): Promise<string>;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const action = useAction(() =>
    act().then(toast, (error: Error) =>
      toast(
        faultsOf(error)
          .map(({ message, remedy }) => `${message} ${remedy}`)
          .join(' '),
        'bad',
      ),
    ),
  );
  return (
    <button
      type="button"
      className={className}
      aria-disabled={action.isPending}
      onClick={() => action.isPending || action.mutate(undefined)}
    >
      {children}
    </button>
  );
}
