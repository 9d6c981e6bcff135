import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  readonly look?: 'primary' | 'outline' | 'quiet' | 'link';
  readonly icon?: LucideIcon;
  /** A double click then counts as one press. */
  readonly isOnce?: boolean;
}

/** A disabled button keeps the focus, so that one press too many does nothing. */
export function Button({
  look = 'quiet',
  icon: Icon,
  className,
  children,
  disabled,
  isOnce,
  onClick,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={clsx('button', look, className)}
      aria-disabled={disabled || undefined}
      onClick={(event) =>
        disabled || (isOnce && event.detail > 1) ? event.preventDefault() : onClick?.(event)
      }
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** A word of the label, shown under the icon. */
  readonly caption?: string;
}

export function IconButton({ label, caption, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <Button
      aria-label={label}
      title={label}
      className={clsx('icon', { captioned: caption }, className)}
      {...rest}
    >
      {caption && <span className="button-caption">{caption}</span>}
    </Button>
  );
}
