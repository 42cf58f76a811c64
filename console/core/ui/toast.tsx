import { type ReactNode, useEffect, useState } from 'react';
import type { Tone } from './page.tsx';

const SHOWN_MS = 6000;
/** A long notice, such as one with warnings, stays up longer. */
const MS_PER_CHARACTER = 60;

type Toast = { text: string; tone: Tone };
let show: (next: Toast) => void = () => {};

export function toast(text: string, tone: Tone = 'good'): void {
  show({ text, tone });
}

export function Toaster(): ReactNode {
  const [current, setCurrent] = useState<Toast | null>(null);
  useEffect(() => {
    show = setCurrent;
    const timer =
      current &&
      setTimeout(() => setCurrent(null), Math.max(SHOWN_MS, current.text.length * MS_PER_CHARACTER));
    return () => clearTimeout(timer ?? undefined);
  }, [current]);
  return (
    <div className="toaster" role="status">
      {current && <p className={`notice ${current.tone}`}>{current.text}</p>}
    </div>
  );
}
