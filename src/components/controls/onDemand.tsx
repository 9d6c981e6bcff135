import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

type OnDemand<Props> = ((props: Props & { readonly standIn?: ReactNode }) => ReactNode) & {
  preload(): void;
};

/**
 * A component whose code is fetched when it is first shown. React's own `lazy` holds what has
 * arrived back for 300 ms, which a menu or a panel cannot afford.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): OnDemand<Props> {
  const held: { Loaded?: ComponentType<Props> } = {};
  const fetchCode = async (): Promise<void> => void (held.Loaded = (await load()).default);
  function Loader(props: Props & { readonly standIn?: ReactNode }): ReactNode {
    const [outcome, settle] = useState<{ readonly error?: unknown } | null>(null);
    const { Loaded } = held;
    useEffect(
      () =>
        void (
          Loaded ||
          fetchCode().then(
            () => settle({}),
            (error) => settle({ error }),
          )
        ),
      [Loaded],
    );
    if (outcome?.error) throw outcome.error;
    return Loaded ? <Loaded {...props} /> : props.standIn;
  }
  return Object.assign(Loader, { preload: () => void fetchCode().catch(() => undefined) });
}
