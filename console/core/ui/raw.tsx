import type { ReactNode } from 'react';
import { useGet } from '../api/queries.ts';
import { DialogButton } from './dialog.tsx';
import { Loaded } from './states.tsx';

const MOST_SHOWN = 20_000;

/** A message or file exactly as it was written. */
export function Raw({ text }: { text: string }): ReactNode {
  return (
    <pre className="raw">
      {text.slice(0, MOST_SHOWN)}
      {text.length > MOST_SHOWN && '\n… Download the file for the rest.'}
    </pre>
  );
}

export function FileButtons({ name, path }: { name: string; path: string }): ReactNode {
  return (
    <>
      {!/\.zip$/i.test(name) && (
        <DialogButton label="View" title={name} className="small">
          {(close) => (
            <div className="form wide">
              <div>
                <button type="button" onClick={close}>
                  Close
                </button>
              </div>
              <FileText path={path} />
            </div>
          )}
        </DialogButton>
      )}
      <a className="button small" href={path} download aria-label={`Download ${name}`}>
        Download
      </a>
    </>
  );
}

function FileText({ path }: { path: string }): ReactNode {
  return <Loaded query={useGet<string>(path, 'fixed')}>{(text) => <Raw text={text} />}</Loaded>;
}
