import { useEffect, useState } from 'preact/hooks';
import type { Live } from '../state/live.js';
import { recall, remember } from '../state/remembered.js';
import type { FrameRefusal } from './frame-refusal.js';

const PATH_KEY = 'palette-lab:path';

/** What outlasts the app's frame, which is taken away while it is refused. */
export interface Frame {
  /** The path at which the app starts. */
  readonly home: string;
  readonly refusal?: FrameRefusal;
  setRefusal(refusal: FrameRefusal | undefined): void;
  /** The path at which the app was last seen in this tab, also before a reload. */
  lastPath(): string;
  setLastPath(path: string): void;
}

export function useFrame({ app, connection }: Live): Frame {
  const [refusal, setRefusal] = useState<FrameRefusal>();
  // A server that has started again may answer differently.
  useEffect(() => {
    if (connection === 'lost') return () => setRefusal(undefined);
  }, [connection]);
  const home = app?.home ?? location.pathname.replace(/[^/]+\/?$/, '');
  return {
    home,
    refusal,
    setRefusal,
    lastPath: () => recall(PATH_KEY) ?? home,
    setLastPath: (path) => remember(PATH_KEY, path),
  };
}
