/** Map symbols, drawn on demand: a symbol's name says all there is to draw. */

export const ICON_PIXEL_RATIO = 2;
const SIZE = 40;

type Shape = "general" | "special_needs" | "exit" | "pin";

/** `detail` is a pin's text, or the tenths of a shelter that are full. */
export function iconName(shape: Shape, colour: string, paper: string, detail = ""): string {
  return [shape, colour, paper, detail].join("|");
}

const OUTLINES: Record<Shape, string> = {
  general: "M9 20a11 11 0 1 0 22 0a11 11 0 1 0-22 0",
  special_needs: "M9 20a11 11 0 1 0 22 0a11 11 0 1 0-22 0",
  exit: "M13 10h14q3 0 3 3v14q0 3-3 3h-14q-3 0-3-3v-14q0-3 3-3",
  pin: "M20 38l-8-12a11 11 0 1 1 16 0z",
};

const GLYPHS: Record<Shape, string> = {
  general: "M20 13l7.5 7h-2v6h-4v-4h-3v4h-4v-6h-2z",
  special_needs: "M18 14h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
  exit: "M13.5 18.5h7v-4l6.5 5.5-6.5 5.5v-4h-7z",
  pin: "",
};

function drawGauge(
  pen: OffscreenCanvasRenderingContext2D,
  share: number,
  colour: string,
  paper: string,
) {
  const top = -Math.PI / 2;
  for (const [style, width, turn] of [
    [paper, 8, 1],
    [`${colour}44`, 4.5, 1],
    [colour, 4.5, share],
  ] as const) {
    pen.beginPath();
    pen.arc(SIZE / 2, SIZE / 2, 15.5, top, top + 2 * Math.PI * turn);
    pen.strokeStyle = style;
    pen.lineWidth = width;
    pen.stroke();
  }
}

export function drawIcon(name: string): ImageData {
  const [shape, colour, paper, detail] = name.split("|") as [Shape, string, string, string];
  const pixels = SIZE * ICON_PIXEL_RATIO;
  const pen = new OffscreenCanvas(pixels, pixels).getContext("2d", { willReadFrequently: true });
  if (!pen) return new ImageData(pixels, pixels);
  pen.scale(ICON_PIXEL_RATIO, ICON_PIXEL_RATIO);
  if (shape !== "pin" && detail) drawGauge(pen, Number(detail) / 10, colour, paper);
  const outline = new Path2D(OUTLINES[shape]);
  pen.strokeStyle = paper;
  pen.lineWidth = 3;
  pen.stroke(outline);
  pen.fillStyle = colour;
  pen.fill(outline);
  pen.fillStyle = paper;
  pen.fill(new Path2D(GLYPHS[shape]));
  if (shape === "pin") {
    pen.font = "bold 13px sans-serif";
    pen.textAlign = "center";
    pen.fillText(detail, SIZE / 2, 23);
  }
  return pen.getImageData(0, 0, pixels, pixels);
}
