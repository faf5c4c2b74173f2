import type { ReactNode } from "react";
import { usePalette } from "../preferences/palette";
import { GLYPHS, OUTLINES, type Sign } from "./icons";

export function Legend({ children }: { children: ReactNode }) {
  return <div className="map-legend">{children}</div>;
}

interface KeyProps {
  colour: string;
  shape: "area" | "hatched" | "dot" | "square" | "line";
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

interface SignKeyProps {
  sign: Sign;
  colour: string;
  children: ReactNode;
}

export function SignKey({ sign, colour, children }: SignKeyProps) {
  return (
    <span className="key">
      <svg aria-hidden viewBox="7 7 26 26" width={16} height={16}>
        <path d={OUTLINES[sign]} fill={colour} />
        <path d={GLYPHS[sign]} fill={usePalette().halo} />
      </svg>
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
