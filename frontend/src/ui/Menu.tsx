import { Ellipsis, type LucideIcon } from "lucide-react";
import { type ReactNode, useId, useRef } from "react";
import { Button, IconButton } from "./Button";

interface Props {
  label: string;
  icon?: LucideIcon;
  showLabel?: boolean;
  children: ReactNode;
}

const ROOM_NEEDED_PX = 240;

export function Menu({ label, icon = Ellipsis, showLabel, children }: Props) {
  const id = useId();
  const popover = useRef<HTMLDivElement>(null);
  const placeBeside = ({ currentTarget }: { currentTarget: HTMLElement }) => {
    const { top, right, bottom } = currentTarget.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const below = clientHeight - bottom > ROOM_NEEDED_PX;
    popover.current?.style.setProperty(
      "inset",
      `${below ? `${bottom + 4}px` : "auto"} ${clientWidth - Math.max(right, ROOM_NEEDED_PX)}px ` +
        `${below ? "auto" : `${clientHeight - top + 4}px`} auto`,
    );
  };
  return (
    <>
      {showLabel ? (
        <Button icon={icon} className="quiet" popoverTarget={id} onClick={placeBeside}>
          <span className="menu-label">{label}</span>
        </Button>
      ) : (
        <IconButton icon={icon} label={label} popoverTarget={id} onClick={placeBeside} />
      )}
      <div
        id={id}
        ref={popover}
        popover="auto"
        className="menu"
        onClick={({ target, currentTarget }) => {
          if ((target as Element).closest(".button")) currentTarget.hidePopover();
        }}
      >
        {children}
      </div>
    </>
  );
}
