/** Tick spacings that fall on round minutes and hours. */
export const TIME_STEPS_S = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880].map(
  (minutes) => minutes * 60,
);

/** Minutes or hours after the order, in one unit along the whole axis. */
export function timeLabels(ticksS: number[]): string[] {
  const inHours = ticksS.every((seconds) => seconds % 3600 === 0);
  return ticksS.map((seconds) =>
    !seconds ? "0" : inHours ? `${seconds / 3600} h` : `${seconds / 60} min`,
  );
}

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumFractionDigits: 1 });
export const compactLabel = (value: number) => compact.format(value);
