import type { ReactNode } from "react";
import { usePalette } from "../preferences/palette";

export function Legend({ children }: { children: ReactNode }) {
  return <div className="map-legend">{children}</div>;
}

interface KeyProps {
  colour: string;
  shape: "area" | "dot" | "square" | "line";
  thickness?: number;
  children?: ReactNode;
}

export function Key({ colour, shape, thickness, children }: KeyProps) {
  return (
    <span className="key">
      <i className={shape} style={{ color: colour, height: thickness }} />
      {children}
    </span>
  );
}

export function PlacesKey() {
  const { zone, shelter } = usePalette();
  return (
    <>
      <Key shape="area" colour={zone}>
        Zone
      </Key>
      <Key shape="dot" colour={shelter}>
        Shelter
      </Key>
      <Key shape="square" colour={shelter}>
        Exit
      </Key>
    </>
  );
}
