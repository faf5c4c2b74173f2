import { Fragment } from "react";

/** Figures by their labels. Null leaves one out. */
export function Facts({ facts }: { facts: Record<string, string | null> }) {
  return (
    <dl className="facts">
      {Object.entries(facts).map(
        ([label, value]) =>
          value !== null && (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </Fragment>
          ),
      )}
    </dl>
  );
}
