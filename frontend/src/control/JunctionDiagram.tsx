import { useId } from "react";
import { formatCount } from "../format/quantities";
import { Table } from "../ui/Table";
import { compassOf, endsOf, type Junction, type Movement, type Side, spot } from "./junction";

const [REACH, LANE, MOUTH, LABEL] = [108, 11, 40, 126];

const letterOf = (leg: number) => String.fromCharCode(65 + (leg % 26));

interface Props {
  junction: Junction;
  side: Side;
}

function Diagram({ junction, side }: Props) {
  const arrow = useId();
  const { legs, movements } = junction;
  const ends = (movement: Movement, out: number) => endsOf(junction, movement, side, out, LANE);
  const path = (movement: Movement) => {
    const [[far, away], [enter, leave]] = [ends(movement, REACH - 12), ends(movement, MOUTH)];
    const [bendIn, bendOut] = ends(movement, MOUTH / 3);
    const turn = `${enter.join()} C${bendIn.join()} ${bendOut.join()} ${leave.join()}`;
    return movement.allowed ? `M${far.join()} L${turn} L${away.join()}` : `M${turn}`;
  };
  const isUsed = (leg: number, end: "from_leg" | "to_leg") =>
    movements.some((movement) => movement[end] === leg && movement.allowed);
  // Where nothing may go into or come out of a road, it is coned off.
  const bars = movements
    .filter(({ allowed }) => !allowed)
    .flatMap((movement) =>
      (["from_leg", "to_leg"] as const).flatMap((end, index) =>
        isUsed(movement[end], end) ? [] : [ends(movement, MOUTH + 12)[index]?.join()],
      ),
    );
  return (
    <svg
      className="junction"
      viewBox="-142 -142 284 284"
      role="img"
      aria-label={`Movements at ${junction.name}, with north up`}
    >
      <marker id={arrow} viewBox="0 0 10 10" refX={3} refY={5} markerWidth={3.4} orient="auto">
        <path d="M0 0l10 5-10 5z" />
      </marker>
      {legs.map(({ bearing_deg }, leg) => {
        const [x, y] = spot(bearing_deg, LABEL);
        return (
          <g key={leg}>
            <path className="road" d={`M0 0L${spot(bearing_deg, REACH).join()}`} />
            <text x={x} y={y}>
              {letterOf(leg)}
            </text>
          </g>
        );
      })}
      <circle className="road" r={0.1} />
      {movements
        .toSorted((a, b) => Number(a.allowed) - Number(b.allowed))
        .map((movement, index) => (
          <path
            key={index}
            className={movement.allowed ? "allowed" : "barred"}
            d={path(movement)}
            markerEnd={movement.allowed ? `url(#${arrow})` : undefined}
          />
        ))}
      {[...new Set(bars)].map((at) => (
        <g key={at} className="no-entry" transform={`translate(${at})`}>
          <circle r={8} />
          <path d="M-5 0h10" />
        </g>
      ))}
      <text className="north" x={-126} y={-130}>
        ↑ N
      </text>
    </svg>
  );
}

/** The movements that are allowed and barred, as a picture and in words. */
export function JunctionDiagram({ junction, side }: Props) {
  const { legs, movements } = junction;
  const name = ({ from_leg, to_leg }: Movement) => `${letterOf(from_leg)} → ${letterOf(to_leg)}`;
  const barred = movements.filter(({ allowed }) => !allowed);
  return (
    <>
      <Diagram junction={junction} side={side} />
      <ul className="plain-list small">
        {legs.map(({ street, bearing_deg }, leg) => (
          <li key={leg}>
            <strong>{letterOf(leg)}</strong> {street || "Unnamed road"},{" "}
            <span className="soft">{compassOf(bearing_deg)}</span>
          </li>
        ))}
      </ul>
      <Table label="Allowed movements" headings={["Allowed (solid)", "Goes", "#Vehicles"]}>
        {movements
          .filter(({ allowed }) => allowed)
          .sort((a, b) => (a.turn ?? 0) - (b.turn ?? 0) || b.vehicles - a.vehicles)
          .map((movement, index) => (
            <tr key={index}>
              <th scope="row">{name(movement)}</th>
              <td>{movement.turn === null ? "Freely" : `In turn ${movement.turn}`}</td>
              <td className="number">{formatCount(movement.vehicles)}</td>
            </tr>
          ))}
      </Table>
      {barred.length > 0 && (
        <p>
          <span className="danger-text">Barred (dashed):</span>{" "}
          {[...new Set(barred.map(name))].map((text) => text.replaceAll(" ", "\u00a0")).join(", ")}
        </p>
      )}
    </>
  );
}
