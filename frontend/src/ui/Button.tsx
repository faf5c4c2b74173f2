import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";

interface Props extends ComponentProps<"button"> {
  icon?: LucideIcon;
}

export function Button({ icon: Icon, className = "", children, ...rest }: Props) {
  return (
    <button type="button" className={`button ${className}`} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, className = "quiet", ...rest }: Props & { label: string }) {
  return <Button className={`icon ${className}`} aria-label={label} title={label} {...rest} />;
}
